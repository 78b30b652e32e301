import { shopSettings } from '@souk/commerce';
import { setting, type Service, type Settings } from '@souk/kit';

export const catalogSettings = {
  ...shopSettings,
  SOUK_CATALOG_CACHE_MB: setting.number(160, { max: 65_536 }),
  SOUK_PUBLIC_URL: setting
    .url()
    .refine(
      (url) => !/[?#@"]/.test(url),
      'must be an address such as https://shop.example, with no query or password',
    )
    .transform((url) => new URL(url).href.replace(/\/+$/, ''))
    .default('http://127.0.0.1:4000'),
  SOUK_UNUSED_IMAGE_SECONDS: setting.number(7 * 24 * 3600),
};

export type CatalogService = Service<Settings<typeof catalogSettings>>;
