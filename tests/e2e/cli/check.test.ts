import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchCli, scratchFolder } from '../../harness/processes.ts';

const LINK = 'extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key"])\n';
const FILES = {
  'supergraph.yaml': `subgraphs:
  books: { routing_url: "http://127.0.0.1:1/graphql", schema: { file: books.graphql } }
  loans: { routing_url: "http://127.0.0.1:2/graphql", schema: { file: loans.graphql } }`,
  'books.graphql': `${LINK} type Query { book(id: ID): Book } type Book @key(fields: "id") { id: ID! title: String }`,
  'loans.graphql': `${LINK} type Book @key(fields: "id") { id: ID! isLent: Boolean dueIn: Int }`,
  'docs/loans.md': '# Loans\n\n```graphql\n{ book { title isLent } }\n```\n',
};

/** A committed project of two small subgraphs. */
async function newProject() {
  const cwd = await scratchFolder();
  mkdirSync(join(cwd, 'docs'));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
  const git = (...args) =>
    execFileSync(
      'git',
      ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false', ...args],
      { cwd, stdio: 'pipe' },
    );
  git('init');
  git('add', '.');
  git('commit', '-m', 'First');
  return {
    cwd,
    git,
    edit: (name, from, to) =>
      writeFileSync(join(cwd, name), readFileSync(join(cwd, name), 'utf8').replace(from, to)),
    souk: (...args) => launchCli(args, { cwd }).finished,
  };
}

test('an added field passes, and compose writes it into the supergraph', async () => {
  const { cwd, edit, souk } = await newProject();
  edit('books.graphql', 'title: String', 'title: String pages: Int');
  const { code, stdout } = await souk('check', '--json');
  expect([code, JSON.parse(stdout)]).toEqual([
    0,
    { subgraphs: ['books', 'loans'], against: 'HEAD', operations: 1, problems: [] },
  ]);
  expect((await souk('compose')).code).toBe(0);
  expect(readFileSync(join(cwd, 'supergraph.graphql'), 'utf8')).toMatch(
    /pages: Int @join__field\(graph: BOOKS\)/,
  );
});

test('a composition error names the subgraphs and the field, and nothing is written', async () => {
  const { cwd, edit, souk } = await newProject();
  edit('loans.graphql', 'dueIn: Int', 'dueIn: Int title: String');
  for (const command of ['check', 'compose']) {
    expect(await souk(command)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('composition in books, loans at Book.title:'),
    });
  }
  expect(existsSync(join(cwd, 'supergraph.graphql'))).toBe(false);
});

test('a schema that does not parse names its subgraph and line', async () => {
  const { edit, souk } = await newProject();
  edit('loans.graphql', 'dueIn: Int', 'dueIn Int');
  expect(await souk('check')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('composition in loans: Line 2: Syntax Error'),
  });
});

test('a breaking change against a git ref names the subgraph and the field', async () => {
  const { edit, git, souk } = await newProject();
  edit('loans.graphql', ' dueIn: Int', '');
  edit('books.graphql', 'book(id: ID)', 'book(id: ID, shelf: Int!)');
  edit('docs/loans.md', 'book', 'book(shelf: 1)');
  git('commit', '-am', 'Break');
  const { code, stdout } = await souk('check', '--against', 'HEAD~1', '--json');
  expect(code).toBe(1);
  expect(
    JSON.parse(stdout)
      .problems.map(({ kind, subgraphs, field }) => `${kind} ${subgraphs} ${field}`)
      .sort(),
  ).toEqual(['breaking change books Query.book.shelf', 'breaking change loans Book.dueIn']);
});

test('a documented operation that no longer validates names its place, the subgraph and the field', async () => {
  const { edit, souk } = await newProject();
  edit('loans.graphql', 'isLent', 'isOnLoan');
  expect(await souk('check')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('operation in loans at Book.isLent: docs/loans.md:3:'),
  });
});

test('an unknown ref or config fails, and wrong usage exits with 2', async () => {
  const { souk } = await newProject();
  expect(await souk('check', '--against', 'no-such-ref')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no-such-ref is not a git ref'),
  });
  expect(await souk('compose', '--config', 'gone.yaml')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('gone.yaml cannot be used'),
  });
  expect((await souk('check', '--no-such-option')).code).toBe(2);
  expect(await souk('serve', 'nothing')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('gateway, books, loans'),
  });
  expect(await souk('admin', 'create', '--help')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Usage: souk admin create'),
  });
});
