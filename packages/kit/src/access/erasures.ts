import type { Database } from '../database/database.ts';
import type { DeletedUser } from '../graphql/feature.ts';
import { createSubgraphClient } from '../graphql/subgraph-client.ts';
import { repeat } from '../service/background.ts';
import type { Service } from '../service/service.ts';

/** Where the users subgraph lists deleted users, oldest first: `?subgraph=<who asks>&after=<the last serial done>`. */
export const ERASURES_PATH = '/internal/erasures';

export interface Erasure extends DeletedUser {
  serial: number;
}

/**
 * Erases each user that the list names. How far it has come is stored beside the data, so a subgraph that was
 * down, is new, or was restored from a backup catches up.
 */
export function followErasures(
  service: Service,
  { db }: Database,
  erase: (user: DeletedUser) => Promise<void>,
): void {
  const users = createSubgraphClient(service, 'users', service.settings.SOUK_USERS_URL);
  const meta = db.collection<{ _id: 'erasures'; serial: number }>('meta');
  const lastDone = async () => (await meta.findOne({ _id: 'erasures' }))?.serial ?? 0;
  let after: number | undefined;

  async function nextErasures(serial: number): Promise<Erasure[]> {
    const path = `${ERASURES_PATH}?subgraph=${encodeURIComponent(service.name)}&after=${serial}`;
    // Services start in any order, and the token verifier already tells when users goes down.
    const answer = await users.send({ method: 'GET', path, timeoutMs: 2000 }).catch(() => undefined);
    if (answer && answer.status !== 200) throw new Error(`The users service answered ${answer.status}.`);
    return answer ? (JSON.parse(answer.text) as { erasures: Erasure[] }).erasures : [];
  }

  repeat(service, { name: 'erasing deleted users', intervalMs: 1000 }, async () => {
    const erasures = await nextErasures((after ??= await lastDone()));
    if (erasures.length === 0) return false;
    // Another replica may have got further.
    const done = await lastDone();
    const failures: unknown[] = [];
    for (const { serial, ...user } of erasures.filter((erasure) => erasure.serial > done)) {
      if (service.draining.aborted) break;
      // One that fails keeps its place in the list, but does not hold up those just after it.
      await erase(user).catch((error: unknown) => failures.push(error));
      if (failures.length === 0)
        await meta.updateOne({ _id: 'erasures' }, { $max: { serial } }, { upsert: true });
    }
    after = await lastDone();
    if (failures.length > 0) throw failures[0];
    return true;
  });
}
