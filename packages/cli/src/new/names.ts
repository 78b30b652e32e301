import { Kind, parse, type DefinitionNode } from 'graphql';
import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { CommandFailure } from '../failure.ts';
import { ownSchemaFiles, read } from '../generate/sources.ts';
import { BUILT_IN_SUBGRAPHS } from '../installation.ts';
import type { ListedSubgraph } from '../supergraph/config.ts';

/** MongoDB allows a database's name 63 characters, of which SOUK_DB_PREFIX and its underscore may take 41. */
const MAX_LENGTH = 22;

/** Souk's parts and workspace packages, and the names whose `SOUK_<NAME>_URL` is another setting. */
const RESERVED = [
  ...BUILT_IN_SUBGRAPHS,
  ...['gateway', 'mongodb', 'console', 'storefront', 'souk-gateway-nodes'],
  ...['cli', 'commerce', 'importer', 'kit', 'tests'],
  ...['smtp', 'stripe-api'],
];

export const camelCase = (name: string): string =>
  name.replace(/-(.)/g, (_, next: string) => next.toUpperCase());
export const pascalCase = (name: string): string => camelCase(`-${name}`);

function refuse(name: string, reason: string): never {
  throw new CommandFailure(`A subgraph cannot be called ${JSON.stringify(name)}: ${reason}.`);
}

export function requireGoodName(name: string): void {
  if (!/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(name))
    refuse(
      name,
      'start with a letter, and use lower-case letters, digits and single hyphens, as in gift-registry',
    );
  if (name.length > MAX_LENGTH)
    refuse(name, `it becomes part of a database's name, so it has at most ${MAX_LENGTH} characters`);
  if (RESERVED.includes(name)) refuse(name, 'Souk uses that name itself');
}

/** `draft` is the folder that holds the new subgraph's files so far. */
export function requireFreeName(name: string, draft: string, graph: ListedSubgraph[]): void {
  if (
    graph.some((subgraph) => camelCase(subgraph.name.replaceAll('_', '-').toLowerCase()) === camelCase(name))
  )
    refuse(name, 'supergraph.yaml lists that name already');
  if (lstatSync(join('subgraphs', name), { throwIfNoEntry: false })) refuse(name, `subgraphs/${name} exists`);

  const type = pascalCase(name);
  const added = ownSchemaFiles(draft)
    .flatMap(coordinatesIn)
    .filter((coordinate) => coordinate.toLowerCase().includes(`${type}Item`.toLowerCase()));
  for (const subgraph of graph.filter(({ schemaFile }) => existsSync(schemaFile))) {
    const taken = coordinatesIn(subgraph.schemaFile).find((each) => each === type || added.includes(each));
    if (taken) refuse(name, `the ${subgraph.name} subgraph has ${taken} already`);
  }
}

/** Each `Type` and `Type.field`. */
function coordinatesIn(schemaFile: string): string[] {
  const of = (node: DefinitionNode) => {
    if (!('name' in node) || !node.name || node.kind === Kind.DIRECTIVE_DEFINITION) return [];
    const type = node.name.value;
    return [type, ...(('fields' in node && node.fields) || []).map(({ name }) => `${type}.${name.value}`)];
  };
  try {
    return parse(read(schemaFile)).definitions.flatMap(of);
  } catch (error) {
    throw new CommandFailure(`${schemaFile} cannot be read: ${(error as Error).message}`);
  }
}
