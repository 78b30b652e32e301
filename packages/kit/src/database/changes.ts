import {
  MongoServerError,
  type ChangeStream,
  type ChangeStreamDocument,
  type ChangeStreamOptions,
  type Document,
  type Timestamp,
} from 'mongodb';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Service } from '../service/service.ts';
import type { Database } from './database.ts';

export interface Change<Stored> {
  collection: string;
  id: string;
  kind: 'insert' | 'update' | 'replace' | 'delete';
  /** The document as it is now, which may be later than this change. Undefined once it is deleted. */
  document: Stored | undefined;
  /** What an update set, by dotted path, as it was at this change. */
  updatedFields: Document;
}

export interface ChangeWatch<Stored> {
  collections: string[];
  /** Called for one change at a time, in commit order. A change may come twice. */
  onChange(change: Change<Stored>): unknown;
  /** Changes were missed for good: rebuild whatever follows them. Later changes wait until this returns. */
  onGap(): unknown;
}

/** Streams are polled: a read that waits in the server is woken by every write to any of its databases. */
const POLL_MS = 200;

/** With no answer for this long, the driver is trying to reconnect. */
const SILENCE_MS = 3000;

/** These change many documents without naming one, as a restore from a backup does. The last ends the stream. */
const WHOLESALE = ['drop', 'rename', 'invalidate'];

/** InvalidResumeToken, ChangeStreamFatalError, ChangeStreamHistoryLost */
const CANNOT_RESUME = new Set<unknown>([260, 280, 286]);

/**
 * Follows changes made by any replica, from the moment this returns until the service stops, and resumes
 * after an outage. Every open stream costs MongoDB work on every write, so share one among listeners.
 */
export async function watchChanges<Stored extends Document>(
  service: Service,
  { db }: Database,
  watch: ChangeWatch<Stored>,
): Promise<{ isFollowing(): boolean }> {
  const name = `changes to ${watch.collections.join(', ')}`;
  const ofDocuments = {
    'ns.coll': { $in: watch.collections },
    operationType: { $in: ['insert', 'update', 'replace', 'delete'] },
  };
  const pipeline = [{ $match: { $or: [ofDocuments, { operationType: { $in: WHOLESALE } }] } }];
  const fromNow = async () => ({
    startAtOperationTime: (await db.command({ ping: 1 })).operationTime as Timestamp,
  });

  let position: ChangeStreamOptions | undefined = await fromNow();
  let stream: ChangeStream<Stored> | undefined;
  let isStopped = false;
  let isFollowing = true;
  let lastReadAt = performance.now();

  async function follow(): Promise<void> {
    if (!position) {
      const now = await fromNow();
      await watch.onGap();
      position = now;
    }
    stream = db.watch<Stored>(pipeline, { fullDocument: 'updateLookup', maxAwaitTimeMS: 1, ...position });
    while (!isStopped) {
      const event = await stream.tryNext();
      if (event && WHOLESALE.includes(event.operationType)) {
        position = undefined;
        throw new Error('A collection was dropped or renamed.');
      }
      isFollowing = true;
      lastReadAt = performance.now();
      if (event) await watch.onChange(toChange(event));
      if (stream.resumeToken) position = { startAfter: stream.resumeToken };
      if (stream.bufferedCount() === 0) await sleep(POLL_MS);
    }
  }

  async function keepFollowing(): Promise<void> {
    while (!isStopped) {
      await follow().catch(async (err: unknown) => {
        if (isStopped) return;
        if (isFollowing) service.log.warn({ err }, `lost the ${name}; reconnecting`);
        isFollowing = false;
        if (err instanceof MongoServerError && CANNOT_RESUME.has(err.code)) position = undefined;
        await stream?.close().catch(() => undefined);
        await sleep(500);
      });
    }
  }

  void keepFollowing();
  service.readiness.set(name, () => isFollowing);
  // Closing the client ends the stream.
  service.onStop(() => (isStopped = true));
  return { isFollowing: () => isFollowing && performance.now() - lastReadAt < SILENCE_MS };
}

function toChange<Stored extends Document>(event: ChangeStreamDocument<Stored>): Change<Stored> {
  const { ns, documentKey, operationType, fullDocument, updateDescription } = event as unknown as {
    ns: { coll: string };
    documentKey: { _id: string };
    operationType: Change<Stored>['kind'];
    fullDocument?: Stored | null;
    updateDescription?: { updatedFields?: Document };
  };
  return {
    collection: ns.coll,
    id: documentKey._id,
    kind: operationType,
    document: fullDocument ?? undefined,
    updatedFields: updateDescription?.updatedFields ?? {},
  };
}
