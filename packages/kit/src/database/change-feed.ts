import type { Document } from 'mongodb';
import type { Service } from '../service/service.ts';
import { watchChanges, type ChangeWatch } from './changes.ts';
import type { Database } from './database.ts';

/** One change stream for all of a subgraph's features. List it among them, and it starts with them. */
export interface ChangeFeed {
  /** Call it while making a feature, as the stream is opened once. */
  listen<Stored>(listener: ChangeWatch<Stored>): void;
  /** False while changes may be passing unseen. */
  isFollowing(): boolean;
  start(): Promise<void>;
}

export function createChangeFeed(service: Service, database: Database): ChangeFeed {
  const listeners: ChangeWatch<Document>[] = [];
  let stream: { isFollowing(): boolean } | undefined;
  return {
    listen(listener) {
      if (stream) throw new Error('The change feed has started, and takes no more listeners.');
      listeners.push(listener as ChangeWatch<Document>);
    },
    isFollowing: () => stream?.isFollowing() ?? false,
    async start() {
      stream = await watchChanges(service, database, {
        collections: [...new Set(listeners.flatMap(({ collections }) => collections))],
        async onChange(change) {
          for (const listener of listeners)
            if (listener.collections.includes(change.collection)) await listener.onChange(change);
        },
        async onGap() {
          for (const listener of listeners) await listener.onGap();
        },
      });
    },
  };
}
