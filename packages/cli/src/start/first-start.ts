import { createShopClient } from '../client/shop-client.ts';
import type { Backstage } from '../demo/past.ts';
import { seedDemo } from '../demo/seed.ts';
import { saveLocalShop, type LocalShop } from './data-folder.ts';

export interface Admin {
  email: string;
  password: string;
}

/**
 * Gives a new data folder its demo shop, and a key for the other commands. Gives false, and changes nothing,
 * if the database already had an admin of its own.
 */
export async function setUpNewShop(
  shop: LocalShop,
  options: { url: string; admin: Admin; withDemo: boolean; withKey: boolean; backstage?: Backstage },
): Promise<boolean> {
  const client = createShopClient(options.url, options.admin);
  if (!(await client.canSignIn())) return false;

  if (options.withKey && !shop.apiKey) {
    const { createApiKey } = await client.request<{ createApiKey: { key: string } }>(
      'mutation { createApiKey(name: "The souk command beside the data folder", role: ADMIN) { key } }',
    );
    saveLocalShop(Object.assign(shop, { apiKey: createApiKey.key }));
  }
  if (options.withDemo) {
    console.error('Adding the demo shop…');
    await seedDemo(client, options.backstage);
  }
  return true;
}
