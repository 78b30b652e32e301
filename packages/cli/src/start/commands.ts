import { Command } from 'commander';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CommandFailure } from '../failure.ts';
import { defaultConfigFile, gatewayEntry, soukRoot } from '../installation.ts';
import { entryOf, readSubgraphs } from '../supergraph/config.ts';
import { dataFolder } from './data-folder.ts';
import { NODE_TUNING } from './node-tuning.ts';

export const startCommand = (): Command =>
  new Command('start')
    .description('Run MongoDB (unless MONGODB_URI is set), the subgraphs and the gateway.')
    .action(async () => (await import('./local-stack.ts')).runLocalStack());

export const devCommand = (): Command =>
  new Command('dev')
    .description('Like start, and regenerate, recompose and restart on each change to the source.')
    .action(async () => {
      if (!existsSync(join(soukRoot, 'turbo.json')))
        throw new CommandFailure('`souk dev` works on the source, so it needs a checkout of Souk.');
      const [{ runLocalStack }, { rebuildOnChange }] = await Promise.all([
        import('./local-stack.ts'),
        import('./watch.ts'),
      ]);
      await runLocalStack(rebuildOnChange);
    });

export const serveCommand = (): Command =>
  new Command('serve')
    .description('Run one service on SOUK_PORT, against MONGODB_URI.')
    .argument('<service>', 'gateway, or a subgraph in supergraph.yaml')
    .action(async (name: string, _options: unknown, command: Command) => {
      const subgraphs = readSubgraphs(defaultConfigFile());
      const subgraph = subgraphs.find((candidate) => candidate.name === name);
      if (!subgraph && name !== 'gateway') {
        command.error(
          `There is no service "${name}". Choose one of: gateway, ${subgraphs.map((known) => known.name).join(', ')}.`,
        );
      }
      const entry = subgraph ? entryOf(subgraph) : gatewayEntry;
      if (!entry) throw new CommandFailure(`The ${name} subgraph has no dist/main.js beside its schema.`);
      if (!subgraph && !process.env.SOUK_SUPERGRAPH) {
        const { composeOrFail, writeSupergraph } = await import('../supergraph/compose.ts');
        process.env.SOUK_SUPERGRAPH = join(dataFolder(), 'supergraph.graphql');
        await writeSupergraph(process.env.SOUK_SUPERGRAPH, composeOrFail(subgraphs));
      }
      // The service takes this process's place, where the system allows that.
      process.execve?.(process.execPath, [process.execPath, ...NODE_TUNING.flags, entry], {
        ...NODE_TUNING.env,
        ...process.env,
      });
      await import(pathToFileURL(entry).href);
    });
