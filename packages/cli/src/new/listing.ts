import { existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isMap, parse, parseDocument, type Document } from 'yaml';
import { CommandFailure } from '../failure.ts';
import { read } from '../generate/sources.ts';
import { listSubgraphs, type ListedSubgraph } from '../supergraph/config.ts';
import type { Project } from './project.ts';

const FILE = 'supergraph.yaml';
const LOCK = `${FILE}.lock`;
const LOCK_PATIENCE_MS = 10_000;

/** This folder's supergraph.yaml, in memory and with its comments. */
export interface Listing {
  subgraphs(): ListedSubgraph[];
  add(subgraph: ListedSubgraph): void;
  save(): void;
}

/** Reads the list or begins one, and gives it the built-in subgraphs that it lacks. */
export function openListing({ soukFolder }: Project): Listing {
  const soukFile = join(soukFolder, FILE);
  const exists = existsSync(FILE);
  const document: Document = parseDocument(exists ? read(FILE) : '');
  const problem = document.errors[0]?.message.split('\n')[0];
  if (problem) throw new CommandFailure(`${FILE} cannot be used: ${problem}`);
  if (!exists) {
    document.commentBefore = ' The one list of subgraphs, for Souk and for Rover.';
    const { federation_version: version } = parse(read(soukFile)) as { federation_version: string };
    document.set('federation_version', version);
  }
  if (!document.toJS()) document.contents = document.createNode({});
  if (isMap(document.contents) && document.get('subgraphs') == null)
    document.set('subgraphs', document.createNode({}));

  const text = () => document.toString({ lineWidth: 0 });
  const subgraphs = () => listSubgraphs(resolve(FILE), text);
  function add({ name, routingUrl, schemaFile }: ListedSubgraph): void {
    const file = relative('.', schemaFile).replace(/^(?!\.\.\/)/, './');
    document.setIn(['subgraphs', name], document.createNode({ routing_url: routingUrl, schema: { file } }));
  }
  const listed = subgraphs().map(({ name }) => name);
  for (const builtIn of listSubgraphs(soukFile)) if (!listed.includes(builtIn.name)) add(builtIn);

  function save(): void {
    const target = exists ? realpathSync(FILE) : FILE;
    const draft = `${target}.${process.pid}.tmp`;
    try {
      writeFileSync(draft, text(), { mode: exists ? statSync(target).mode : undefined });
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  }
  return { subgraphs, add, save };
}

/** Runs that overlap take turns, so that neither loses the other's entry. */
export async function withListingLock(work: () => void): Promise<void> {
  const deadline = Date.now() + LOCK_PATIENCE_MS;
  while (!tryLock()) {
    if (Date.now() > deadline)
      throw new CommandFailure(`${LOCK} exists. If no other \`souk new\` is running here, delete it.`);
    await sleep(50);
  }
  try {
    work();
  } finally {
    rmSync(LOCK, { force: true });
  }
}

function tryLock(): boolean {
  try {
    writeFileSync(LOCK, '', { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw new CommandFailure(`This folder cannot be written: ${(error as Error).message}`);
  }
}
