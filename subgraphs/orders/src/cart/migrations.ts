import type { Db } from 'mongodb';

export async function renameTurns(db: Db): Promise<void> {
  await db.collection('carts').updateMany({ turn: { $exists: true } }, { $rename: { turn: 'generation' } });
}
