import { ArrowDownUp } from 'lucide-react';
import type { Section } from '../parts/section.ts';

export const importing: Section = {
  title: 'Import',
  icon: ArrowDownUp,
  pages: [{ path: '/import', title: 'Import and export', load: () => import('./page.tsx') }],
};
