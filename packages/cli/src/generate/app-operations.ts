import {
  concatAST,
  Kind,
  NoUnusedFragmentsRule,
  print,
  separateOperations,
  specifiedRules,
  validate,
  type GraphQLSchema,
} from 'graphql';
import { basename, dirname, join } from 'node:path';
import { CommandFailure } from '../failure.ts';
import type { Outputs } from '../outputs.ts';
import { operationTypes } from './peer-operations.ts';
import { parseFile } from './schema.ts';
import { filesIn, NOTICE } from './sources.ts';

const RULES = specifiedRules.filter((rule) => rule !== NoUnusedFragmentsRule);

/**
 * Types the operations in each of an app's folders against the public schema, as `src/generated/<folder>.ts`.
 * The fragments in `src/api/` are for all of them.
 */
export async function appOperations(app: string, schema: GraphQLSchema): Promise<Outputs> {
  const shared = filesIn(app, 'src/api/*.graphql');
  const outputs: Outputs = new Map();
  for (const [folder, files] of Map.groupBy(filesIn(app, 'src/*/*.graphql'), (file) =>
    basename(dirname(file)),
  )) {
    const document = concatAST([...new Set([...shared, ...files])].map(parseFile));
    const errors = validate(schema, document, RULES);
    if (errors.length > 0) throw new CommandFailure(errors.map(String).join('\n\n'));
    const separate = separateOperations(document);
    const constants = document.definitions
      .filter((node) => node.kind === Kind.OPERATION_DEFINITION)
      .map(({ name: { value: name } = { value: '' } }) => {
        const text = JSON.stringify(print(separate[name] ?? document).replace(/\s*\n\s*/g, ' '));
        return `export const ${name}: TypedDocumentNode<${name}Data, ${name}Variables> = /* @__PURE__ */ gql(${text});`;
      });
    const imports =
      constants.length > 0 ? "import { gql, type TypedDocumentNode } from '@apollo/client';\n" : '';
    const types = await operationTypes(document, schema);
    outputs.set(
      join(app, `src/generated/${folder}.ts`),
      `// ${NOTICE}\n${imports}${types}\n${constants.join('\n')}\n`,
    );
  }
  return outputs;
}
