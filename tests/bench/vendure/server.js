// Vendure with its default search plugin. It runs in the folder where Vendure is installed: `populate` loads
// products.csv and initial-data.json from there, `index` fills collections and search, and `serve`
// answers until it is stopped.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const require = createRequire(join(process.cwd(), 'package.json'));
const vendure = require('@vendure/core');
const step = process.argv[2];

const config = {
  apiOptions: { hostname: '127.0.0.1', port: Number(process.env.PORT) },
  authOptions: {
    tokenMethod: 'bearer',
    requireVerification: false,
    superadminCredentials: { identifier: 'superadmin', password: 'only for the benchmark' },
  },
  dbConnectionOptions: {
    type: 'postgres',
    host: '127.0.0.1',
    port: Number(process.env.PGPORT),
    username: 'postgres',
    database: 'postgres',
    synchronize: step === 'populate',
  },
  paymentOptions: { paymentMethodHandlers: [vendure.dummyPaymentHandler] },
  logger: new vendure.DefaultLogger({ level: vendure.LogLevel.Error }),
  // Buffered, so that checkouts are not charged for keeping the search index up to date.
  plugins: [vendure.DefaultSearchPlugin.init({ bufferUpdates: step !== 'index' })],
};

process.on('disconnect', () => process.exit());

if (step === 'populate') {
  await require('@vendure/core/cli').populate(
    () => vendure.bootstrap(config),
    require('./initial-data.json'),
    'products.csv',
  );
  process.exit();
} else if (step === 'index') {
  const app = await vendure.bootstrap(config);
  await app.get(vendure.JobQueueService).start();
  const ctx = await app.get(vendure.RequestContextService).create({ apiType: 'admin' });
  const jobs = app.get(vendure.ConfigService).jobQueueOptions.jobQueueStrategy;
  const settled = async () => {
    do await sleep(1000);
    while ((await jobs.findMany()).items.some((job) => !job.isSettled));
  };
  await app.get(vendure.CollectionService).triggerApplyFiltersJob(ctx, { applyToChangedVariantsOnly: false });
  await settled();
  await app.get(vendure.SearchService).reindex(ctx);
  await settled();
  process.exit();
} else {
  await vendure.bootstrap(config);
  console.log('Vendure is running');
}
