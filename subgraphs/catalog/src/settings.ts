import { shopSettings } from '@souk/commerce';
import { setting, type Service, type Settings } from '@souk/kit';

export const catalogSettings = {
  ...shopSettings,
  SOUK_CATALOG_CACHE_MB: setting.number(160, { max: 65_536 }),
};

export type CatalogService = Service<Settings<typeof catalogSettings>>;
