import { Settings } from 'lucide-react';
import type { Section } from '../parts/section.ts';

export const settings: Section = {
  title: 'Settings',
  icon: Settings,
  pages: [{ path: '/settings/tax', title: 'Tax', isInMenu: true, load: () => import('./tax.tsx') }],
};
