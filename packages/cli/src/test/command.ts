import { Command } from 'commander';
import { chooseSubgraphs } from '../build/command.ts';
import { CommandFailure } from '../failure.ts';
import { filesIn } from '../generate/sources.ts';

export const testCommand = (): Command =>
  new Command('test')
    .description("Run your own subgraphs' test/**/*.test.ts against a shop that is made for the run.")
    .argument('[subgraphs...]', 'whose tests (default: all)')
    .action(async (names: string[], _options: unknown, command: Command) => {
      const files = chooseSubgraphs(names, command).flatMap(({ folder }) =>
        filesIn(folder, 'test/**/*.test.ts'),
      );
      if (files.length === 0) throw new CommandFailure('No subgraph has a file at test/**/*.test.ts.');
      const { runTests } = await import('./run-tests.ts');
      if (!(await runTests(files))) process.exitCode = 1;
    });
