import type { CatalogService } from '../settings.ts';
import { loadLanguage, type Language } from './language.ts';

export type LanguageFeature = ReturnType<typeof languageFeature>;

/** How the shop's language sorts, and what its words' stems are. */
export function languageFeature({ service }: { service: CatalogService }) {
  let language: Language | undefined;
  return {
    current(): Language {
      if (!language) throw new Error('The language is loaded when its feature starts.');
      return language;
    },
    async start() {
      language = await loadLanguage(service.settings.SOUK_LANGUAGE);
    },
  };
}
