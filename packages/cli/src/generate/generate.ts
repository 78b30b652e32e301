import { GraphQLError, Kind, type DocumentNode, type GraphQLSchema } from 'graphql';
import { basename, dirname, join, relative } from 'node:path';
import { CommandFailure } from '../failure.ts';
import type { Outputs } from '../outputs.ts';
import type { ListedSubgraph } from '../supergraph/config.ts';
import { peerOperations } from './peer-operations.ts';
import { resolverTypes } from './resolver-types.ts';
import { assembleSchema, executable, parseFile } from './schema.ts';
import { filesIn, isGenerated, read, scopeOf } from './sources.ts';

/** Gives a subgraph's `schema.graphql` and `src/generated/`. `graph` has the peers that it may call. */
export async function generate(folder: string, graph: ListedSubgraph[]): Promise<Outputs> {
  try {
    const { sdl, document } = assembleSchema(folder);
    const outputs: Outputs = new Map([
      [join(folder, 'schema.graphql'), sdl],
      [join(folder, 'src/generated/resolvers.ts'), await resolverTypes(folder, document)],
    ]);
    requireMoneyFeature(folder, document);
    const operationFiles = filesIn(folder, 'src/**/peers/*.graphql');
    for (const [peer, files] of Map.groupBy(operationFiles, (file) => basename(file, '.graphql'))) {
      outputs.set(
        join(folder, `src/generated/${peer}.ts`),
        await peerOperations(files, schemaOfPeer(peer, graph), scopeOf(folder)),
      );
    }
    return outputs;
  } catch (error) {
    const { errors = [error] } = error as { errors?: unknown[] };
    const lines = errors.map((each) => describe(each as Error));
    throw new CommandFailure(`${relative('.', folder) || '.'} cannot be generated:\n${lines.join('\n')}`);
  }
}

function describe(error: Error): string {
  const place = error instanceof GraphQLError && error.locations?.[0];
  return place ? `${error.source?.name}:${place.line}:${place.column}: ${error.message}` : error.message;
}

function schemaOfPeer(name: string, graph: ListedSubgraph[]): GraphQLSchema {
  const schemaFile = graph.find((subgraph) => subgraph.name === name)?.schemaFile;
  if (!schemaFile) throw new CommandFailure(`peers/${name}.graphql names no subgraph in supergraph.yaml.`);
  // From its sources where it has them, so that the order in which subgraphs are generated does not matter.
  return executable(
    isGenerated(schemaFile) ? assembleSchema(dirname(schemaFile)).document : parseFile(schemaFile),
  );
}

const IMPORTS_AND_COMMENTS = /^import\s[^'"]*['"]|\/\/.*|\/\*[^]*?\*\//gm;

/** Without the feature, the service would start, and then fail each request for an amount. */
function requireMoneyFeature(folder: string, { definitions }: DocumentNode): void {
  if (!definitions.some((node) => node.kind === Kind.OBJECT_TYPE_DEFINITION && node.name.value === 'Money'))
    return;
  const isListedIn = (text: string) =>
    /\bmoneyFeature as\b/.test(text) || /\bmoneyFeature\b/.test(text.replace(IMPORTS_AND_COMMENTS, ''));
  if (filesIn(folder, 'src/**/*.ts').map(read).some(isListedIn)) return;
  throw new CommandFailure(
    `Its schema uses Money, which needs resolvers. Import moneyFeature from '${scopeOf(folder)}/commerce' in src/main.ts, and list it among the features.`,
  );
}
