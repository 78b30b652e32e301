import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';
import { CommandFailure } from '../failure.ts';

export interface SubgraphConfig {
  name: string;
  routingUrl: string;
  schemaFile: string;
  sdl: string;
}

const configSchema = z.object({
  subgraphs: z.record(z.string(), z.object({ routing_url: z.url(), schema: z.object({ file: z.string() }) })),
});

const readFromDisk = (file: string) => readFileSync(file, 'utf8');

/** Reads a Rover supergraph config and the schemas that it names. `read` lets them come from a git commit. */
export function readSubgraphs(
  configFile: string,
  read: (file: string) => string = readFromDisk,
): SubgraphConfig[] {
  try {
    const { subgraphs } = configSchema.parse(parse(read(configFile)));
    return Object.entries(subgraphs).map(([name, { routing_url: routingUrl, schema }]) => {
      const schemaFile = resolve(dirname(configFile), schema.file);
      return { name, routingUrl, schemaFile, sdl: read(schemaFile) };
    });
  } catch (error) {
    const reason =
      error instanceof z.ZodError
        ? `\`${error.issues[0]?.path.join('.')}\` is missing or wrong.`
        : (error as Error).message.split('\n')[0];
    throw new CommandFailure(`${configFile} cannot be used: ${reason}`);
  }
}

/** A subgraph that runs here has its build beside its schema. Any other is reached at its routing URL. */
export function entryOf({ schemaFile }: SubgraphConfig): string | undefined {
  const entry = join(dirname(schemaFile), 'dist/main.js');
  return existsSync(entry) ? entry : undefined;
}
