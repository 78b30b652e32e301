import { codegen } from '@graphql-codegen/core';
import * as operations from '@graphql-codegen/typescript-operations';
import {
  concatAST,
  Kind,
  parse,
  print,
  printSchema,
  separateOperations,
  validate,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import { COMMON, SCALARS } from './codegen-config.ts';
import { parseFile } from './schema.ts';
import { NOTICE } from './sources.ts';

/** `<name>Data` and `<name>Variables` for each operation. */
export const operationTypes = (document: DocumentNode, schema: GraphQLSchema): Promise<string> =>
  codegen({
    filename: 'operations.ts',
    schema: parse(printSchema(schema)),
    documents: [{ document }],
    plugins: [{ operations: {} }],
    pluginMap: { operations },
    config: {
      ...COMMON,
      scalars: { ...SCALARS, DateTime: 'string' },
      omitOperationSuffix: true,
      operationResultSuffix: 'Data',
    },
  });

/** Types the operations in the `peers/<peer>.graphql` files against that peer's schema, for `Peer.request`. */
export async function peerOperations(files: string[], peer: GraphQLSchema, scope: string): Promise<string> {
  const document = concatAST(files.map(parseFile));
  const errors = validate(peer, document);
  if (errors.length > 0) throw new AggregateError(errors);
  const types = await operationTypes(document, peer);
  const separate = separateOperations(document);
  const constants = document.definitions
    .filter((node) => node.kind === Kind.OPERATION_DEFINITION)
    .map((node) => {
      const name = node.name?.value ?? '';
      const query = JSON.stringify(print(separate[name] ?? document).replace(/\s*\n\s*/g, ' '));
      return `export const ${name}: PeerOperation<${name}Data, ${name}Variables> = { query: ${query} };`;
    });
  return `// ${NOTICE}\nimport type { PeerOperation } from '${scope}/kit';\n${types}\n${constants.join('\n')}\n`;
}
