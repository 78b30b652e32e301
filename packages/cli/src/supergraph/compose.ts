import { composeServices } from '@apollo/composition';
import { GraphQLError, parse, type GraphQLSchema } from 'graphql';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { CommandFailure } from '../failure.ts';
import type { SubgraphConfig } from './config.ts';

export interface Problem {
  kind: 'composition' | 'breaking change' | 'operation';
  subgraphs: string[];
  /** Such as `Product.name`. */
  field?: string;
  message: string;
}

export type Composition =
  { sdl: string; publicSchema(): GraphQLSchema; problems?: undefined } | { problems: Problem[] };

export const describeProblem = ({ kind, subgraphs, field, message }: Problem): string =>
  `${kind}${subgraphs.length > 0 ? ` in ${subgraphs.join(', ')}` : ''}${field ? ` at ${field}` : ''}: ${message}`;

export function compose(subgraphs: SubgraphConfig[]): Composition {
  const services = [];
  for (const { name, routingUrl, sdl } of subgraphs) {
    try {
      services.push({ name, url: routingUrl, typeDefs: parse(sdl) });
    } catch (error) {
      if (!(error instanceof GraphQLError)) throw error;
      return {
        problems: [
          {
            kind: 'composition',
            subgraphs: [name],
            message: `Line ${error.locations?.[0]?.line}: ${error.message}`,
          },
        ],
      };
    }
  }
  const result = composeServices(services);
  if (!result.errors)
    return { sdl: result.supergraphSdl, publicSchema: () => result.schema.toAPISchema().toGraphQLJSSchema() };
  return {
    problems: result.errors.map(({ message }) => ({
      kind: 'composition',
      subgraphs: subgraphs
        .map(({ name }) => name)
        .filter((name) => message.includes(`"${name}"`) || message.includes(`[${name}]`)),
      field: /"(\w+\.\w+)/.exec(message)?.[1],
      message,
    })),
  };
}

export function composeOrFail(subgraphs: SubgraphConfig[]): string {
  const composition = compose(subgraphs);
  if (composition.problems) throw new CommandFailure(composition.problems.map(describeProblem).join('\n'));
  return composition.sdl;
}

/** Replaces the file in one step, so that a running gateway never reads half of it. */
export async function writeSupergraph(file: string, sdl: string): Promise<void> {
  await mkdir(dirname(file), { recursive: true });
  await writeFile(`${file}.${process.pid}.tmp`, sdl);
  await rename(`${file}.${process.pid}.tmp`, file);
}
