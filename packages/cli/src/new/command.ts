import { Command } from 'commander';

export const newCommand = (): Command =>
  new Command('new').description('Write something to start from.').addCommand(
    new Command('subgraph')
      .description('Write a small working subgraph into subgraphs/<name>, and list it in supergraph.yaml.')
      .argument('<name>', 'such as wishlist or gift-registry')
      .action(async (name: string) => (await import('./new-subgraph.ts')).newSubgraph(name)),
  );
