import { CriticalityLevel, diff } from '@graphql-inspector/core';
import { GraphQLError, isExecutableDefinitionNode, parse, validate, type GraphQLSchema } from 'graphql';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { CommandFailure } from '../failure.ts';
import { compose, type Problem } from './compose.ts';
import { readSubgraphs, type SubgraphConfig } from './config.ts';

export interface CheckReport {
  subgraphs: string[];
  /** The git ref that was compared with. Null if there was nothing to compare with. */
  against: string | null;
  operations: number;
  problems: Problem[];
}

/** Composes, compares the public schema with the one at a git ref, and validates documented operations. */
export async function check(options: {
  config: string;
  against: string | undefined;
  operationFiles: string[];
}): Promise<CheckReport> {
  const subgraphs = readSubgraphs(options.config);
  const earlier = subgraphsAt(options.against, options.config);
  const operations = options.operationFiles.flatMap(operationsIn);
  const report = {
    subgraphs: subgraphs.map(({ name }) => name),
    against: earlier ? (options.against ?? 'HEAD') : null,
    operations: operations.length,
  };

  const composition = compose(subgraphs);
  if (composition.problems) return { ...report, problems: composition.problems };
  const schema = composition.publicSchema();
  const ownersOf = ownerFinder([...(earlier ?? []), ...subgraphs]);
  const breaking = earlier ? await breakingChanges(earlier, schema, ownersOf) : [];
  return {
    ...report,
    problems: [...breaking, ...operations.flatMap((operation) => problemsOf(operation, schema, ownersOf))],
  };
}

/** Without a ref it is HEAD, if there is one and it has the config. A ref that was asked for must exist. */
function subgraphsAt(ref: string | undefined, config: string): SubgraphConfig[] | undefined {
  const cwd = dirname(config);
  const git = (...args: string[]) => execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  const attempt = (...args: string[]) => {
    try {
      return git(...args).trim();
    } catch {
      return undefined;
    }
  };
  const commit = attempt('rev-parse', '--verify', '--end-of-options', `${ref ?? 'HEAD'}^{commit}`);
  if (!commit && ref)
    throw new CommandFailure(`${ref} is not a git ref of the repository that holds ${config}.`);
  const pathAt = (file: string) => `${commit}:./${relative(cwd, file)}`;
  if (!commit || attempt('cat-file', '-e', pathAt(config)) === undefined) return undefined;
  // A schema that git does not hold, such as an installed package's, counts as unchanged.
  return readSubgraphs(config, (file) => attempt('show', pathAt(file)) ?? readFileSync(file, 'utf8'));
}

type OwnersOf = (coordinate: string | undefined) => string[];

/** Finds the subgraphs that declare `Type.field`, or failing that `Type`. */
function ownerFinder(subgraphs: SubgraphConfig[]): OwnersOf {
  const declared = subgraphs.flatMap(({ name: subgraph, sdl }) =>
    parse(sdl).definitions.flatMap((node) => {
      if (!('name' in node) || !node.name) return [];
      const type = node.name.value;
      const members = ('fields' in node ? node.fields : 'values' in node ? node.values : undefined) ?? [];
      return [type, ...members.map(({ name }) => `${type}.${name.value}`)].map((coordinate) => ({
        coordinate,
        subgraph,
      }));
    }),
  );
  const byCoordinate = Map.groupBy(declared, ({ coordinate }) => coordinate);
  return (coordinate = '') => {
    const [type = '', member] = coordinate.split('.');
    const found = byCoordinate.get(`${type}.${member}`) ?? byCoordinate.get(type) ?? [];
    return [...new Set(found.map(({ subgraph }) => subgraph))];
  };
}

async function breakingChanges(
  earlier: SubgraphConfig[],
  schema: GraphQLSchema,
  ownersOf: OwnersOf,
): Promise<Problem[]> {
  const before = compose(earlier);
  // No client can rely on a graph that never composed.
  if (before.problems) return [];
  return (await diff(before.publicSchema(), schema))
    .filter(({ criticality }) => criticality.level === CriticalityLevel.Breaking)
    .map(({ path, message }) => ({
      kind: 'breaking change',
      subgraphs: ownersOf(path),
      field: path,
      message,
    }));
}

interface DocumentedOperation {
  place: string;
  text: string;
}

/** A `.graphql` file whole, or the `graphql` code blocks of a Markdown file. */
function operationsIn(file: string): DocumentedOperation[] {
  const text = readFileSync(file, 'utf8');
  const name = relative(process.cwd(), file);
  if (!file.endsWith('.md')) return [{ place: name, text }];
  return [...text.matchAll(/^ *```graphql\r?\n(.*?)^ *```/gms)].map((block) => ({
    place: `${name}:${text.slice(0, block.index).split('\n').length}`,
    text: block[1] ?? '',
  }));
}

function problemsOf(
  { place, text }: DocumentedOperation,
  schema: GraphQLSchema,
  ownersOf: OwnersOf,
): Problem[] {
  return errorsOf(text, schema).map(({ message }) => {
    const [, name, type] = /field "(\w+)" on type "(\w+)"/i.exec(message) ?? [];
    const field = type ? `${type}.${name}` : /"(\w+\.\w+)"/.exec(message)?.[1];
    return { kind: 'operation', subgraphs: ownersOf(field), field, message: `${place}: ${message}` };
  });
}

function errorsOf(text: string, schema: GraphQLSchema): readonly GraphQLError[] {
  try {
    const document = parse(text);
    return document.definitions.some(isExecutableDefinitionNode) ? validate(schema, document) : [];
  } catch (error) {
    if (error instanceof GraphQLError) return [error];
    throw error;
  }
}
