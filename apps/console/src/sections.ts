import { categories } from './categories/section.ts';
import type { Section } from './parts/section.ts';
import { settings } from './settings/section.ts';

/** In the order of the menu. */
export const sections: Section[] = [categories, settings];
