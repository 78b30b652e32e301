import { Star } from 'lucide-react';
import type { Section } from '../parts/section.ts';

export const reviews: Section = {
  title: 'Reviews',
  icon: Star,
  pages: [{ path: '/reviews', load: () => import('./list.tsx') }],
};
