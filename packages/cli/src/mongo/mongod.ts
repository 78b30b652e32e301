import { homedir } from 'node:os';
import { join } from 'node:path';

/** A way to run a MongoDB server on this machine. */
export interface Mongod {
  /** Such as `7.0`. A data folder opens only under the series that wrote it. */
  series: string;
  /** Said when it starts. */
  description: string;
  command: string;
  args: string[];
  env?: Record<string, string>;
  /** How the server spells a path of this machine. */
  pathOf(path: string): string;
  /** Waits for whatever else was started with it. */
  afterExit?(): Promise<void>;
}

export const cacheFolder = (): string =>
  join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'souk');
