import type { CatalogService } from '../settings.ts';
import { loadLanguage } from './language.ts';

/** How the shop's language sorts, and what its words' stems are. */
export const languageFeature = ({ service }: { service: CatalogService }) =>
  loadLanguage(service.settings.SOUK_LANGUAGE);
