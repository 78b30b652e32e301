import { Boxes } from 'lucide-react';
import type { Section } from '../parts/section.ts';

export const stock: Section = {
  title: 'Stock',
  icon: Boxes,
  pages: [{ path: '/stock', load: () => import('./list.tsx') }],
};
