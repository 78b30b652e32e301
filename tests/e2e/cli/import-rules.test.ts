import { appendFile, mkdir, symlink, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { launch, root, scratchFolder } from '../../harness/processes.ts';

const USERS = 'subgraphs/users/src';

/** A file, what it imports, and the rules that refuse it. */
const CASES = [
  [
    `${USERS}/accounts/a.ts`,
    "{ part } from '../../../orders/src/main.ts'",
    ['package-entry', 'package-order'],
  ],
  [`${USERS}/accounts/b.ts`, "{ part } from '@souk/catalog'", ['unresolvable']],
  [`${USERS}/accounts/c.ts`, "{ part } from 'mongodb'", ['driver']],
  [`${USERS}/accounts/d.ts`, "{ part } from './resolvers.ts'", ['resolvers-on-top']],
  [`${USERS}/accounts/resolvers.ts`, "{ part } from './store.ts'", ['resolver-to-store']],
  [`${USERS}/accounts/e.ts`, "type { part } from '../api-keys/keys.ts'", ['feature-order']],
  [`${USERS}/accounts/f.ts`, "type { part } from './g.ts'", ['cycle']],
  [`${USERS}/accounts/h.ts`, "{ part } from '../../../../packages/kit/src/index.ts'", ['package-entry']],
  [`${USERS}/settings.ts`, "{ part } from './accounts/store.ts'", ['shared-file']],
  [
    'packages/kit/src/ids.ts',
    "{ part } from '../../../subgraphs/users/src/main.ts'",
    ['package-entry', 'package-order'],
  ],
  ['packages/kit/src/money.ts', "type { part } from '@souk/commerce'", ['package-order']],
  ['packages/kit/src/service/log.ts', "{ part } from '../database/outbox.ts'", ['kit-order']],
  ['packages/kit/src/database/outbox.ts', "{ part } from '../service/service.ts'", []],
  [`${USERS}/accounts/store.ts`, "{ part } from 'mongodb'", []],
  [`${USERS}/accounts/i.ts`, "type { part } from 'mongodb'", []],
  [`${USERS}/api-keys/resolvers.ts`, "{ part } from '@souk/kit'", []],
  [`${USERS}/api-keys/keys.ts`, "{ part } from '../accounts/store.ts'", []],
];

let violations;
beforeAll(async () => {
  const cwd = await scratchFolder();
  const write = async (file, text) => {
    await mkdir(dirname(join(cwd, file)), { recursive: true });
    await appendFile(join(cwd, file), text);
  };
  await write(`${USERS}/main.ts`, 'accountsFeature();\napiKeysFeature();\n');
  await write(`${USERS}/accounts/g.ts`, "import type { part } from './f.ts';\n");
  for (const file of [
    'subgraphs/orders/src/main.ts',
    'packages/kit/src/service/service.ts',
    'node_modules/mongodb/index.js',
  ])
    await write(file, '');
  await mkdir(join(cwd, 'node_modules/@souk'));
  for (const name of ['kit', 'commerce']) {
    await write(`packages/${name}/src/index.ts`, '');
    await writeFile(
      join(cwd, 'packages', name, 'package.json'),
      '{ "exports": { "source": "./src/index.ts" } }',
    );
    await symlink(join(cwd, 'packages', name), join(cwd, 'node_modules/@souk', name));
  }
  for (const [file, what] of CASES) await write(file, `import ${what};\n`);

  const args = [
    'packages',
    'subgraphs',
    '--config',
    join(root, '.dependency-cruiser.js'),
    '--output-type',
    'json',
  ];
  const { stdout } = await launch(process.execPath, [join(root, 'node_modules/.bin/depcruise'), ...args], {
    cwd,
  }).finished;
  ({ violations } = JSON.parse(stdout).summary);
});

test.each(CASES)('%s importing %s is refused by %j', (file, _what, rules) => {
  const broken = violations.filter(({ from }) => from === file).map(({ rule }) => rule.name);
  expect(broken.sort()).toEqual(rules);
});
