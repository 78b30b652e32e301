import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { root } from '../../harness/processes.ts';

const eslint = new ESLint({ cwd: root, overrideConfig: tseslint.configs.disableTypeChecked });

test.each([
  ['subgraphs/users/src/accounts/accounts.ts', '../../../orders/src/main.ts', true],
  ['subgraphs/users/src/accounts/accounts.ts', '@souk/catalog', true],
  ['subgraphs/users/src/accounts/accounts.ts', 'mongodb', true],
  ['subgraphs/users/src/accounts/accounts.ts', './resolvers.ts', true],
  ['subgraphs/users/src/accounts/resolvers.ts', './store.ts', true],
  ['packages/kit/src/ids.ts', '../../../subgraphs/users/src/main.ts', true],
  ['subgraphs/users/src/accounts/store.ts', 'mongodb', false],
  ['subgraphs/users/src/accounts/resolvers.ts', '@souk/kit', false],
])('%s importing %s: refused is %s', async (filePath, source, isRefused) => {
  const [{ messages }] = await eslint.lintText(`import { part } from '${source}';\nexport { part };\n`, {
    filePath,
  });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(
    isRefused ? ['@typescript-eslint/no-restricted-imports'] : [],
  );
});
