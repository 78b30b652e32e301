import { Tag } from 'lucide-react';
import type { Section } from '../parts/section.ts';

export const products: Section = {
  title: 'Products',
  icon: Tag,
  pages: [
    { path: '/products', load: () => import('./list.tsx') },
    { path: '/products/new', title: 'New product', load: () => import('./page.tsx') },
    { path: '/products/$id', load: () => import('./page.tsx') },
  ],
  find: async (text) => (await import('./find.ts')).findProducts(text),
};
