import { FolderTree } from 'lucide-react';
import type { Section } from '../parts/section.ts';

export const categories: Section = {
  title: 'Categories',
  icon: FolderTree,
  pages: [{ path: '/categories', load: () => import('./list.tsx') }],
  find: async (text) => (await import('./tree.ts')).findCategories(text),
};
