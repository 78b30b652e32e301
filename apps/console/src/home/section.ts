import { House } from 'lucide-react';
import type { Section } from '../parts/section.ts';

export const home: Section = {
  title: 'Home',
  icon: House,
  pages: [{ path: '/', load: () => import('./page.tsx') }],
};
