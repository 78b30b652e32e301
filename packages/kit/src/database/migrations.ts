import type { Db } from 'mongodb';
import { StartupError } from '../service/settings.ts';
import { FREE, metaOf, withSetUpLease } from './set-up-lease.ts';

/** Takes stored data from format `to - 1` to format `to`. A crash makes it run again, so it is safe to repeat. */
export interface Migration {
  to: number;
  run(db: Db): Promise<void>;
}

const FIRST_FORMAT = 1;

/** Brings `db` to the newest format. Of replicas that start together, one migrates while the others wait. */
export async function migrate(db: Db, migrations: Migration[], leaseMs: number): Promise<void> {
  const formats = [...new Set(migrations.map(({ to }) => to))].sort((a, b) => a - b);
  if (formats.some((to, index) => to !== FIRST_FORMAT + 1 + index)) {
    throw new Error('Migrations must be numbered from 2, without gaps.');
  }
  const newest = FIRST_FORMAT + formats.length;
  const meta = metaOf(db);

  async function stillToRun(): Promise<number[]> {
    const format = await meta.findOneAndUpdate(
      { _id: 'format' },
      { $setOnInsert: { version: newest, leaseUntil: FREE } },
      { upsert: true, returnDocument: 'after' },
    );
    const version = format?.version ?? newest;
    if (version > newest) {
      throw new StartupError(
        `The database ${db.databaseName} has format ${version}, from a newer release; this one reads up to ${newest}. Upgrade Souk.`,
      );
    }
    return formats.filter((to) => to > version);
  }

  if ((await stillToRun()).length === 0) return;
  await withSetUpLease(db, leaseMs, async () => {
    for (const to of await stillToRun()) {
      for (const step of migrations) if (step.to === to) await step.run(db);
      await meta.updateOne({ _id: 'format' }, { $max: { version: to } });
    }
  });
}
