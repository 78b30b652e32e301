import { buildSchema, parse } from 'graphql';
import { createExecutor } from './executor.ts';

const schema = buildSchema(
  'scalar JSON  type Query { echo(value: JSON, values: [JSON], words: [String]): JSON }',
);
schema.getQueryType().getFields().echo.resolve = (_, args) => Object.values(args)[0];

test.each([
  ['value: { colour: $word }', (word) => ({ colour: word })],
  ['value: [$word]', (word) => [word]],
  ['values: [{ colour: $word }]', (word) => [{ colour: word }]],
  ['words: [$word]', (word) => [word]],
])('a query that recurs goes on reading the variable in %s', async (argument, expected) => {
  const run = createExecutor(schema);
  const document = parse(`query ($word: String) { echo(${argument}) }`);
  for (const word of 'abcdef') {
    const execution = { document, operation: document.definitions[0], queryHash: 'same', context: {} };
    expect((await run({ ...execution, request: { variables: { word } } })).data.echo).toEqual(expected(word));
  }
});
