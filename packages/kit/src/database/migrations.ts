import type { Collection, Db } from 'mongodb';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { StartupError } from '../service/settings.ts';

/** Takes stored data from format `to - 1` to format `to`. A crash makes it run again, so it is safe to repeat. */
export interface Migration {
  to: number;
  run(db: Db): Promise<void>;
}

interface Format {
  _id: 'format';
  version: number;
  leaseOwner?: string;
  leaseUntil: Date;
}

const FIRST_FORMAT = 1;
const FREE = new Date(0);

/** Brings `db` to the newest format. Of replicas that start together, one migrates while the others wait. */
export async function migrate(db: Db, migrations: Migration[], leaseMs: number): Promise<void> {
  const newest = FIRST_FORMAT + migrations.length;
  const meta = db.collection<Format>('meta');
  for (;;) {
    const format = await meta.findOneAndUpdate(
      { _id: 'format' },
      { $setOnInsert: { version: newest, leaseUntil: FREE } },
      { upsert: true, returnDocument: 'after' },
    );
    const version = format?.version ?? newest;
    if (version === newest) return;
    if (version > newest) {
      throw new StartupError(
        `The database ${db.databaseName} has format ${version}, from a newer release; this one reads up to ${newest}. Upgrade Souk.`,
      );
    }
    const next = migrations.find(({ to }) => to === version + 1);
    if (!next)
      throw new Error(
        `Migrations must be numbered from 2 without gaps; none leads to format ${version + 1}.`,
      );
    if (!(await runUnderLease(db, meta, next, leaseMs))) await sleep(200);
  }
}

async function runUnderLease(
  db: Db,
  meta: Collection<Format>,
  migration: Migration,
  leaseMs: number,
): Promise<boolean> {
  const leaseOwner = randomUUID();
  const renewal = () => ({ $set: { leaseOwner, leaseUntil: new Date(Date.now() + leaseMs) } });
  const taken = await meta.updateOne(
    { _id: 'format', version: migration.to - 1, leaseUntil: { $lte: new Date() } },
    renewal(),
  );
  if (taken.matchedCount === 0) return false;

  const mine = { _id: 'format', leaseOwner } as const;
  // A renewal that fails only lets the lease run out, and the migration is safe to repeat.
  const renewing = setInterval(
    () => void meta.updateOne(mine, renewal()).catch(() => undefined),
    leaseMs / 3,
  );
  try {
    await migration.run(db);
    await meta.updateOne(mine, { $set: { version: migration.to } });
  } finally {
    clearInterval(renewing);
    await meta.updateOne(mine, { $set: { leaseUntil: FREE }, $unset: { leaseOwner: true } });
  }
  return true;
}
