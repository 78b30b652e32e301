import { codegen } from '@graphql-codegen/core';
import * as typescript from '@graphql-codegen/typescript';
import * as resolvers from '@graphql-codegen/typescript-resolvers';
import { isObjectType, type DocumentNode, type GraphQLSchema } from 'graphql';
import { existsSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { z } from 'zod';
import { CommandFailure } from '../failure.ts';
import { COMMON, SCALARS } from './codegen-config.ts';
import { executable } from './schema.ts';
import { filesIn, NOTICE, read, scopeOf } from './sources.ts';

const codegenFile = z.object({ mappers: z.record(z.string(), z.string()) });

/** The text of `src/generated/resolvers.ts`. */
export async function resolverTypes(folder: string, document: DocumentNode): Promise<string> {
  const scope = scopeOf(folder);
  const mappers = Object.fromEntries(
    filesIn(folder, 'codegen.json', 'src/*/codegen.json').flatMap(mappersIn),
  );
  const schema = withoutFederationFields(executable(document));
  const types = await codegen({
    filename: 'resolvers.ts',
    schema: document,
    schemaAst: schema,
    documents: [],
    plugins: [{ typescript: {} }, { resolvers: {} }],
    pluginMap: { typescript, resolvers },
    config: {
      ...COMMON,
      federation: true,
      scalars: { ...SCALARS, DateTime: 'Date' },
      contextType: existsSync(join(folder, 'src/context.ts'))
        ? '../context.ts#Context'
        : `${scope}/kit#RequestContext`,
      mappers: {
        ...(schema.getType('Money') && { Money: `${scope}/commerce#Money as StoredMoney` }),
        ...(schema.getType('PageInfo') && { PageInfo: `${scope}/kit#PageInfo as KitPageInfo` }),
        ...connectionMappers(schema, mappers),
        ...mappers,
      },
    },
  });
  const codes = `declare module '${scope}/kit' {\n  interface UserErrorCodes extends Record<UserErrorCode, true> {}\n}`;
  return `// ${NOTICE}\nimport type { Connection } from '${scope}/kit';\n${types}\n${codes}\n`;
}

/** `@apollo/subgraph` resolves these itself. */
function withoutFederationFields(schema: GraphQLSchema): GraphQLSchema {
  const fields = schema.getQueryType()?.getFields() ?? {};
  delete fields._service;
  delete fields._entities;
  for (const name of ['_Service', '_Entity']) delete schema.getTypeMap()[name];
  return schema;
}

/** A `codegen.json` maps GraphQL types to the stored types that resolvers pass around. */
function mappersIn(file: string): [string, string][] {
  const fromGenerated = (path: string) => path.replace(/^\.\//, `../${basename(dirname(file))}/`);
  try {
    const { mappers } = codegenFile.parse(JSON.parse(read(file)));
    return Object.entries(mappers).map(([type, path]) => [type, fromGenerated(path)]);
  } catch {
    throw new CommandFailure(
      `${relative('.', file)} must be JSON such as { "mappers": { "Wish": "./store.ts#StoredWish" } }.`,
    );
  }
}

/** `OrderConnection` is the kit's connection of whatever `Order` is mapped to. */
function connectionMappers(schema: GraphQLSchema, mappers: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(mappers)
      .filter(([name]) => isObjectType(schema.getType(`${name}Connection`)))
      .map(([name, mapper]) => [`${name}Connection`, `Connection<${mapper.split(/#| as /).at(-1)}>`]),
  );
}
