import { setting } from '@souk/kit';
import { readSettings } from '@souk/kit/internal';
import { CommandFailure } from '../failure.ts';
import { readLocalShop } from '../start/data-folder.ts';
import { createShopClient, type ShopClient } from './shop-client.ts';

/** A client for the shop that the settings name, or else for the one that runs from the data folder. */
export function connectToShop(): ShopClient {
  const settings = readSettings({
    SOUK_URL: setting.url().optional(),
    SOUK_PORT: setting.port().optional(),
    SOUK_API_KEY: setting.text().optional(),
    SOUK_ADMIN_EMAIL: setting.text().default('admin@example.com'),
    SOUK_ADMIN_PASSWORD: setting.text().optional(),
  });
  const local = readLocalShop();
  const onPort = (port: number) => `http://127.0.0.1:${port}/graphql`;
  const url =
    settings.SOUK_URL ?? (settings.SOUK_PORT ? onPort(settings.SOUK_PORT) : (local?.url ?? onPort(4000)));

  if (settings.SOUK_API_KEY) return createShopClient(url, { key: settings.SOUK_API_KEY });
  if (settings.SOUK_ADMIN_PASSWORD)
    return createShopClient(url, {
      email: settings.SOUK_ADMIN_EMAIL,
      password: settings.SOUK_ADMIN_PASSWORD,
    });
  // The data folder's key goes to its own shop only.
  if (local?.apiKey && local.url === url) return createShopClient(url, { key: local.apiKey });
  throw new CommandFailure(
    'Set SOUK_API_KEY, or SOUK_ADMIN_EMAIL and SOUK_ADMIN_PASSWORD, or run this where `souk start` runs.',
  );
}
