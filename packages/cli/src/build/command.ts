import { Command } from 'commander';
import { CommandFailure } from '../failure.ts';
import { defaultConfigFile } from '../installation.ts';
import { writeOutputs } from '../outputs.ts';
import { ownSubgraphs, regenerate, type OwnSubgraph } from './own-subgraphs.ts';

export const NO_OWN_SUBGRAPH =
  'There is no subgraph of your own here. Write one with: souk new subgraph <name>';

export const buildCommand = (): Command =>
  new Command('build')
    .description("Write your own subgraphs' schema.graphql, generated types and dist/main.js.")
    .argument('[subgraphs...]', 'which ones (default: all)')
    .action(async (names: string[], _options: unknown, command: Command) => {
      const subgraphs = chooseSubgraphs(names, command);
      await regenerate(defaultConfigFile(), subgraphs);
      const { bundle } = await import('./bundle.ts');
      for (const { folder } of subgraphs) writeOutputs(await bundle(folder));
      console.log(`Built ${subgraphs.map(({ name }) => name).join(', ')}.`);
    });

/** The team's own subgraphs that a command's arguments name, or with none all of them. */
export function chooseSubgraphs(names: string[], command: Command): OwnSubgraph[] {
  const own = ownSubgraphs(defaultConfigFile());
  if (own.length === 0) throw new CommandFailure(NO_OWN_SUBGRAPH);
  const known = own.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    command.error(`"${unknown}" is not a subgraph of your own. Choose from: ${known.join(', ')}.`);
  return own.filter(({ name }) => names.length === 0 || names.includes(name));
}
