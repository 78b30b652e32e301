import { Command } from 'commander';
import { globSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { regenerate } from '../build/own-subgraphs.ts';
import { CommandFailure } from '../failure.ts';
import { defaultConfigFile } from '../installation.ts';
import { readSubgraphs } from './config.ts';

const CONFIG_OPTION = ['--config <file>', 'the list of subgraphs (default: supergraph.yaml)'] as const;
const DOCUMENTED_OPERATIONS = ['README.md', 'docs/**/*.md', 'gateway/graphiql/tabs/*.graphql'];

export const composeCommand = (): Command =>
  new Command('compose')
    .description('Compose the subgraphs, and write the supergraph that the gateway serves.')
    .option(...CONFIG_OPTION)
    .option('--out <file>', 'where to write it', 'supergraph.graphql')
    .option('--json', 'report as JSON')
    .action(async (options: { config?: string; out: string; json?: boolean }) => {
      const { compose, describeProblem, writeSupergraph } = await import('./compose.ts');
      const config = resolve(options.config ?? defaultConfigFile());
      await regenerate(config);
      const subgraphs = readSubgraphs(config);
      const composition = compose(subgraphs);
      const { problems = [] } = composition;
      if (!composition.problems) await writeSupergraph(options.out, composition.sdl);
      else process.exitCode = 1;

      const names = subgraphs.map(({ name }) => name);
      if (options.json)
        console.log(
          JSON.stringify({ file: composition.problems ? null : options.out, subgraphs: names, problems }),
        );
      else if (composition.problems) console.error(problems.map(describeProblem).join('\n'));
      else console.log(`Wrote ${options.out} from ${names.join(', ')}.`);
    });

export const checkCommand = (): Command =>
  new Command('check')
    .description(
      'Fail on a composition error, a breaking change, or a documented operation that is no longer valid.',
    )
    .option(...CONFIG_OPTION)
    .option('--against <ref>', 'the git ref to compare the public schema with (default: HEAD)')
    .option(
      '--operations <globs...>',
      '.graphql or Markdown files with operations (default: README.md and docs/)',
    )
    .option('--json', 'report as JSON')
    .action(async (options: { config?: string; against?: string; operations?: string[]; json?: boolean }) => {
      const [{ check }, { describeProblem }] = await Promise.all([
        import('./check.ts'),
        import('./compose.ts'),
      ]);
      const config = resolve(options.config ?? defaultConfigFile());
      await regenerate(config);
      const operationFiles =
        options.operations?.flatMap(matchingFiles) ??
        globSync(DOCUMENTED_OPERATIONS.map((glob) => resolve(dirname(config), glob)));
      const report = await check({ config, against: options.against, operationFiles });
      if (report.problems.length > 0) process.exitCode = 1;

      const comparison = report.against
        ? `nothing breaks against ${report.against}`
        : 'there is no earlier version to compare with';
      if (options.json) console.log(JSON.stringify(report));
      else if (report.problems.length > 0) console.error(report.problems.map(describeProblem).join('\n'));
      else
        console.log(
          `${report.subgraphs.join(', ')} compose; ${comparison}; ${report.operations} documented operations are valid.`,
        );
    });

function matchingFiles(glob: string): string[] {
  const files = globSync(glob);
  if (files.length === 0) throw new CommandFailure(`No file matches ${glob}.`);
  return files;
}
