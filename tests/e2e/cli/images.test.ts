import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { picture, upload } from '../../harness/images.ts';
import { launch, scratchFolder } from '../../harness/processes.ts';
import { createSampleProduct, placeSampleOrder } from '../../harness/samples.ts';
import { startShop } from '../../harness/shop.ts';

const SERVICES = ['catalog', 'orders', 'users', 'gateway'];

test('the pruned builds that the images run take an order and an image, in production mode and outside the checkout', async () => {
  const folder = await scratchFolder();
  for (const name of SERVICES) {
    expect(
      await launch(process.execPath, ['scripts/prune.js', name, join(folder, name)]).finished,
    ).toMatchObject({ code: 0 });
    expect(existsSync(join(folder, name, 'src'))).toBe(false);
  }
  const inCatalog = readdirSync(join(folder, 'catalog/node_modules/.pnpm')).join(' ');
  expect(inCatalog).toContain('sanitize-html');
  expect(inCatalog).not.toMatch(/stripe|apollo\+gateway|jest|esbuild/);

  const env = { NODE_ENV: 'production', SOUK_SUPERGRAPH: join(folder, 'gateway/supergraph.graphql') };
  const shop = await startShop({ env, entryOf: (name) => join(folder, name, 'dist/main.js') });
  try {
    expect(await upload(shop.admin, await picture(40, 30).png().toBuffer())).toMatchObject({ width: 40 });
    const customer = await shop.customer();
    await placeSampleOrder(customer, (await createSampleProduct(shop.admin)).variantId, {
      payment: { provider: 'manual' },
    });
    expect(await customer.query('{ me { orders { nodes { status items { product { name } } } } } }')).toEqual(
      {
        me: { orders: { nodes: [{ status: 'PENDING', items: [{ product: { name: 'Brass Lantern' } }] }] } },
      },
    );
  } finally {
    await shop.stop();
  }
});
