import DataLoader from 'dataloader';
import { GraphQLError, type FormattedExecutionResult, type GraphQLFormattedError } from 'graphql';
import { randomUUID } from 'node:crypto';
import type { SubgraphOperation } from '../context.ts';
import type { NodeGraph } from './node-graph.ts';

/** Calls a subgraph as the caller. */
type Ask = (operation: SubgraphOperation) => Promise<FormattedExecutionResult>;

/** An error stands in the place of its node, where graphql-js reports it. */
type Found = { __typename: string; id: string } | null | GraphQLError;

/** What one subgraph says of an id as one type. `unchecked` is a yes from a type that says so to any id. */
type Verdict = 'exists' | 'unchecked' | 'missing' | GraphQLError;

const ENTITIES =
  'query ($representations: [_Any!]!) { _entities(representations: $representations) { __typename } }';

/** A reference resolver may throw these, but `node` does not tell what is another's from what is not there. */
const REFUSALS = new Set<unknown>(['FORBIDDEN', 'UNAUTHENTICATED']);

/** For one fetch. However many `node` and `nodes` fields that has, each subgraph is called at most once. */
export function createNodeFinder(graph: NodeGraph, ask: Ask): (ids: string[]) => Promise<Found[]> {
  const loader = new DataLoader<string[], Found[]>(async (lists) => {
    const fromServer = await askServer(graph.server, lists, ask);
    const rest = lists.flatMap((ids, list) => {
      const nodes = fromServer[list];
      return Array.isArray(nodes) ? ids.filter((_, index) => !isNode(nodes[index])) : [];
    });
    if (rest.length === 0) return fromServer;

    const fromTeams = await askTeams(graph.teamTypes, [...new Set(rest)], ask);
    return fromServer.map((nodes, list) =>
      Array.isArray(nodes)
        ? (lists[list] ?? []).map((id, index) => best([nodes[index], fromTeams.get(id)]))
        : nodes,
    );
  });
  return (ids) => loader.load(ids);
}

const isNode = (found: Found | undefined) => Boolean(found) && !(found instanceof GraphQLError);

/** A failure counts only for an id that nobody found. */
const best = (answers: (Found | undefined)[]): Found => answers.find(isNode) ?? answers.find(Boolean) ?? null;

/** Each list is a field of its own, so that the server's limit on ids holds for each as it would without us. */
async function askServer(
  subgraph: string,
  lists: readonly string[][],
  ask: Ask,
): Promise<(Found[] | GraphQLError)[]> {
  const keys = lists.map((_, index) => `list${index}`);
  const query = `query (${keys.map((key) => `$${key}: [ID!]!`).join(' ')}) { ${keys.map((key) => `${key}: nodes(ids: $${key}) { __typename }`).join(' ')} }`;
  const variables = Object.fromEntries(keys.map((key, index) => [key, lists[index]]));
  const answer = await answerOf({ subgraph, query, variables }, ask);
  return keys.map((key, list) => {
    const { error, items } = answer.listAt(key);
    return (
      error ??
      (lists[list] ?? []).map((id, index) => {
        const item = items(index);
        return item instanceof GraphQLError || !item ? item : { __typename: item.__typename, id };
      })
    );
  });
}

async function askTeams(
  teamTypes: NodeGraph['teamTypes'],
  ids: string[],
  ask: Ask,
): Promise<Map<string, Found>> {
  const typesOf = (subgraph: string) =>
    [...teamTypes].filter(([, subgraphs]) => subgraphs.includes(subgraph)).map(([type]) => type);
  const answers = new Map(
    await Promise.all(
      [...new Set([...teamTypes.values()].flat())].map(
        async (subgraph) => [subgraph, await askTeam(subgraph, typesOf(subgraph), ids, ask)] as const,
      ),
    ),
  );

  /** Every subgraph that resolves the type must agree, and one of them must really have looked. */
  function asType(type: string, subgraphs: string[], id: string, index: number): Found {
    const verdicts = subgraphs.map((subgraph) => answers.get(subgraph)?.(type, index));
    if (verdicts.includes('missing')) return null;
    const failure = verdicts.find((verdict) => verdict instanceof GraphQLError);
    return failure ?? (verdicts.includes('exists') ? { __typename: type, id } : null);
  }
  return new Map(
    ids.map((id, index) => [
      id,
      best([...teamTypes].map(([type, subgraphs]) => asType(type, subgraphs, id, index))),
    ]),
  );
}

/** A type without a reference resolver gives back whatever it is asked for. A made-up id shows which do. */
async function askTeam(subgraph: string, types: string[], ids: string[], ask: Ask) {
  const asked = [...ids, randomUUID()];
  const representations = types.flatMap((__typename) => asked.map((id) => ({ __typename, id })));
  const answer = await answerOf({ subgraph, query: ENTITIES, variables: { representations } }, ask);
  const { error, items } = answer.listAt('_entities');

  return (type: string, index: number): Verdict => {
    const first = types.indexOf(type) * asked.length;
    const entity = error ?? items(first + index);
    if (entity instanceof GraphQLError) return REFUSALS.has(entity.extensions.code) ? 'missing' : entity;
    if (!entity) return 'missing';
    const madeUp = items(first + ids.length);
    return madeUp && !(madeUp instanceof GraphQLError) ? 'unchecked' : 'exists';
  };
}

/** Reads an answer's lists, with each error where it belongs. A subgraph that is down is an error of every list. */
async function answerOf(operation: SubgraphOperation, ask: Ask) {
  const { data, errors = [] } = await ask(operation).catch(
    (error: GraphQLFormattedError): FormattedExecutionResult => ({ errors: [error] }),
  );
  const errorsByPath = new Map(errors.map((error) => [error.path?.slice(0, 2).join('.') ?? '', error]));
  function errorAt(path: string): GraphQLError | undefined {
    const error = errorsByPath.get(path);
    const extensions = { ...error?.extensions, serviceName: operation.subgraph };
    return error && new GraphQLError(error.message, { extensions });
  }
  return {
    listAt(key: string) {
      const list = data?.[key] as ({ __typename: string } | null)[] | null | undefined;
      return {
        error: list ? undefined : (errorAt(key) ?? errorAt('')),
        items: (index: number) => list?.[index] ?? errorAt(`${key}.${index}`) ?? null,
      };
    },
  };
}
