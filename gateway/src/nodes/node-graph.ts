import {
  Kind,
  parse,
  print,
  valueFromASTUntyped,
  visit,
  type ConstDirectiveNode,
  type FieldDefinitionNode,
  type InterfaceTypeDefinitionNode,
  type ObjectTypeDefinitionNode,
} from 'graphql';

/** The subgraph that runs inside the gateway, and its value in `join__Graph`. */
export const NODE_SUBGRAPH = 'souk-gateway-nodes';
const GRAPH = 'NODES_IN_GATEWAY';

const ROOT_FIELDS = ['node', 'nodes'];

export interface NodeGraph {
  /** The supergraph with NODE_SUBGRAPH in it. Clients see the same schema. */
  sdl: string;
  /** The subgraph that `node` and `nodes` were taken from. */
  server: string;
  /** Every type that they can give. */
  types: string[];
  /** The types that `server` does not know, each with the subgraphs that resolve it by id. */
  teamTypes: Map<string, string[]>;
}

type Definition = ObjectTypeDefinitionNode | InterfaceTypeDefinitionNode;
type Directed = { readonly directives?: readonly ConstDirectiveNode[] };

/**
 * The planner lets a field give only the types that its own subgraph knows. So where a supergraph has other
 * `Node` entities, `node` and `nodes` move to a subgraph that knows each by its id alone. Undefined if it has none.
 */
export function addNodeSubgraph(supergraphSdl: string): NodeGraph | undefined {
  const document = parse(supergraphSdl, { noLocation: true });
  const objects = document.definitions.filter((node) => node.kind === Kind.OBJECT_TYPE_DEFINITION);
  const server = serverOf(objects.find(({ name }) => name.value === 'Query'));
  if (!server) return undefined;

  const nodeTypes = objects.filter((type) => argumentsOf(type, 'inaccessible').length === 0);
  const known = nodeTypes.filter((type) => graphsWhereNode(type).includes(server));
  const unknown = nodeTypes.filter(
    (type) => !known.includes(type) && graphsWhereNode(type).length > 0 && graphsResolving(type).length > 0,
  );
  if (unknown.length === 0) return undefined;
  const keyless = known.find((type) => graphsResolving(type).length === 0);
  if (keyless)
    throw new Error(`${keyless.name.value} is a Node, so it needs a resolvable @key(fields: "id").`);

  const types = [...known, ...unknown].map(({ name }) => name.value);
  const subgraphNames = new Map<unknown, string>();
  const patched = visit(document, {
    [Kind.ENUM_TYPE_DEFINITION](type) {
      if (type.name.value !== 'join__Graph') return undefined;
      const values = type.values ?? [];
      for (const value of values)
        subgraphNames.set(value.name.value, String(argumentsOf(value, 'join__graph')[0]?.name));
      const own = {
        kind: Kind.ENUM_VALUE_DEFINITION,
        name: { kind: Kind.NAME, value: GRAPH },
        directives: directives(`@join__graph(name: "${NODE_SUBGRAPH}", url: "")`),
      };
      return { ...type, values: [...values, own] };
    },
    [Kind.INTERFACE_TYPE_DEFINITION]: (type) =>
      type.name.value === 'Node' ? join(type, `@join__type(graph: ${GRAPH})`) : undefined,
    [Kind.OBJECT_TYPE_DEFINITION](type) {
      if (type.name.value === 'Query') return join(type, `@join__type(graph: ${GRAPH})`);
      if (!types.includes(type.name.value)) return undefined;
      return join(
        type,
        `@join__implements(graph: ${GRAPH}, interface: "Node") @join__type(graph: ${GRAPH}, key: "id", resolvable: false)`,
      );
    },
  });

  const nameOf = (graph: string) => subgraphNames.get(graph) ?? graph;
  return {
    sdl: print(patched),
    server: nameOf(server),
    types,
    teamTypes: new Map(unknown.map((type) => [type.name.value, graphsResolving(type).map(nameOf)])),
  };
}

/** Undefined unless one subgraph alone serves both fields: a team that has taken either over keeps it. */
function serverOf(query: Definition | undefined): string | undefined {
  const fields = query?.fields?.filter(({ name }) => ROOT_FIELDS.includes(name.value)) ?? [];
  const graphs = graphsIn(fields.flatMap((field) => argumentsOf(field, 'join__field')));
  return fields.length === ROOT_FIELDS.length && graphs.length === 1 ? graphs[0] : undefined;
}

const graphsWhereNode = (type: Definition) =>
  graphsIn(argumentsOf(type, 'join__implements').filter((given) => given.interface === 'Node'));

const graphsResolving = (type: Definition) =>
  graphsIn(
    argumentsOf(type, 'join__type').filter(
      ({ key, resolvable }) => typeof key === 'string' && key.trim() === 'id' && resolvable !== false,
    ),
  );

/** Puts a type in the new subgraph, with only its `id`, or for `Query` with only `node` and `nodes`. */
function join(type: Definition, joins: string): Definition {
  const isQuery = type.name.value === 'Query';
  const inGraphs = (graphs: string[]) =>
    directives(graphs.map((graph) => `@join__field(graph: ${graph})`).join(' '));
  const inAllOldGraphs = inGraphs(graphsIn(argumentsOf(type, 'join__type')));
  const inNewGraph = inGraphs([GRAPH]);

  function place(field: FieldDefinitionNode): readonly ConstDirectiveNode[] {
    const own = field.directives ?? [];
    const others = own.filter(({ name }) => name.value !== 'join__field');
    if (isQuery && ROOT_FIELDS.includes(field.name.value)) return [...others, ...inNewGraph];
    // A field without @join__field counts as being in all of its type's graphs, which would include the new one.
    const asBefore = others.length === own.length ? [...own, ...inAllOldGraphs] : own;
    return !isQuery && field.name.value === 'id' ? [...asBefore, ...inNewGraph] : asBefore;
  }

  return {
    ...type,
    directives: [...(type.directives ?? []), ...directives(joins)],
    fields: type.fields?.map((field) => ({ ...field, directives: place(field) })),
  };
}

/** The arguments of each use of a directive. */
const argumentsOf = (node: Directed, directive: string): Record<string, unknown>[] =>
  (node.directives ?? [])
    .filter(({ name }) => name.value === directive)
    .map((use) =>
      Object.fromEntries(
        (use.arguments ?? []).map(({ name, value }) => [name.value, valueFromASTUntyped(value)]),
      ),
    );

const graphsIn = (uses: Record<string, unknown>[]) => [...new Set(uses.map(({ graph }) => String(graph)))];

const directives = (text: string) =>
  (parse(`scalar Any ${text}`, { noLocation: true }).definitions[0] as Directed).directives ?? [];
