import { buildSubgraphSchema } from '@apollo/subgraph';
import {
  Kind,
  KnownTypeNamesRule,
  parse,
  Source,
  UniqueFieldDefinitionNamesRule,
  UniqueTypeNamesRule,
  visit,
  type DefinitionNode,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import { validateSDL } from 'graphql/validation/validate.js';
import { join, relative } from 'node:path';
import { soukRoot } from '../installation.ts';
import { NOTICE, ownSchemaFiles, read } from './sources.ts';

const SHARED_FILES = ['packages/kit/schema/shared.graphql', 'packages/commerce/schema/shared.graphql'];

export interface AssembledSchema {
  sdl: string;
  /** Its nodes know the file that they came from, for errors. */
  document: DocumentNode;
}

export const parseFile = (file: string): DocumentNode => parse(new Source(read(file), relative('.', file)));

export function executable(typeDefs: DocumentNode): GraphQLSchema {
  try {
    return buildSubgraphSchema([{ typeDefs }]);
  } catch (error) {
    // Apollo does not say where a mistake is, so the usual ones are looked for again.
    const rules = [KnownTypeNamesRule, UniqueTypeNamesRule, UniqueFieldDefinitionNamesRule];
    const located = validateSDL(typeDefs, undefined, rules);
    throw located.length > 0 ? new AggregateError(located) : error;
  }
}

/** Rover and the running service each take one file, so the shared types are copied in. */
export function assembleSchema(folder: string): AssembledSchema {
  const files = ownSchemaFiles(folder);
  const own = files.flatMap((file) => parseFile(file).definitions);
  const shared = reachedFrom(
    own,
    SHARED_FILES.flatMap((file) => parseFile(join(soukRoot, file)).definitions),
  );
  const copies = shared.map(({ loc }) => `${loc?.source.body.slice(loc.start, loc.end)}\n`);
  return {
    sdl: [`# ${NOTICE}\n`, ...copies, ...files.map(read)].join('\n'),
    document: { kind: Kind.DOCUMENT, definitions: [...shared, ...own] },
  };
}

/**
 * Composition keeps only the fields that every copy of an input type has, so an old copy in a subgraph that does
 * not even use it would narrow it for all. `UserErrorCode` always stays: it types the kit's `UserError`.
 */
function reachedFrom(own: DefinitionNode[], shared: DefinitionNode[]): DefinitionNode[] {
  const names = new Set([undefined, 'UserErrorCode', ...own.map(nameOf), ...own.flatMap(namesUsedBy)]);
  // A set's iterator also visits what is added meanwhile.
  for (const name of names)
    for (const used of shared.filter((node) => nameOf(node) === name).flatMap(namesUsedBy)) names.add(used);
  return shared.filter((node) => names.has(nameOf(node)));
}

/** Undefined for `extend schema`. */
const nameOf = (node: DefinitionNode) => ('name' in node ? node.name?.value : undefined);

function namesUsedBy(node: DefinitionNode): string[] {
  const names: string[] = [];
  visit(node, {
    NamedType: ({ name }) => void names.push(name.value),
    Directive: ({ name }) => void names.push(name.value),
  });
  return names;
}
