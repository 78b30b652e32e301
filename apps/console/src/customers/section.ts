import { Users } from 'lucide-react';
import type { Section } from '../parts/section.ts';

export const customers: Section = {
  title: 'Customers',
  icon: Users,
  pages: [
    { path: '/customers', load: () => import('./list.tsx') },
    { path: '/customers/$id', load: () => import('./customer.tsx') },
  ],
  find: async (text) => (await import('./people.ts')).findCustomers(text),
};
