import {
  getNamedType,
  getNullableType,
  isInterfaceType,
  isListType,
  isObjectType,
  Kind,
  valueFromASTUntyped,
  type DocumentNode,
  type FieldNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';

export interface Operation {
  schema: GraphQLSchema;
  document: DocumentNode;
  operation: OperationDefinitionNode;
  variables: Record<string, unknown> | undefined;
}

/** All of these count a fragment each time that it is spread. */
export interface Size {
  depth: number;
  aliases: number;
  directives: number;
  fields: number;
  /** The largest `first`, `last` or list of `ids`. */
  pageSize: number;
  /** An estimate of the objects in the answer. Scalars are free. */
  cost: number;
}

/** What a list without paging is taken to hold. */
const USUAL_LIST_SIZE = 5;

/** The one such list that can be huge and leads back to itself. Inside itself, it counts at its maximum. */
const VARIANTS = { field: 'Product.variants', max: 2048 };

interface Place {
  type: GraphQLNamedType | null | undefined;
  /** Set directly under a connection: the length of its `edges` and `nodes`. */
  pageSize?: number;
  isInVariants: boolean;
}

const NOTHING: Size = { depth: 0, aliases: 0, directives: 0, fields: 0, pageSize: 0, cost: 0 };

const beside = (a: Size, b: Size): Size => ({
  depth: Math.max(a.depth, b.depth),
  aliases: a.aliases + b.aliases,
  directives: a.directives + b.directives,
  fields: a.fields + b.fields,
  pageSize: Math.max(a.pageSize, b.pageSize),
  cost: a.cost + b.cost,
});

/** Measures a validated operation without running it, in time that is linear in its text. */
export function measure(
  { schema, document, operation, variables }: Operation,
  defaultPageSize: number,
): Size {
  const fragments = new Map(
    document.definitions
      .filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)
      .map((node) => [node.name.value, node]),
  );
  const values = { ...defaultsOf(operation), ...variables };
  const measuredFragments = new Map<string, Size>();

  const ofSet = (set: SelectionSetNode | undefined, place: Place): Size =>
    (set?.selections ?? []).reduce((size, node) => {
      const own = ofSelection(node, place);
      return beside(size, { ...own, directives: own.directives + (node.directives?.length ?? 0) });
    }, NOTHING);

  function ofSelection(node: SelectionNode, place: Place): Size {
    if (node.kind === Kind.FIELD) return ofField(node, place);
    if (node.kind === Kind.INLINE_FRAGMENT) {
      const type = node.typeCondition ? schema.getType(node.typeCondition.name.value) : place.type;
      return ofSet(node.selectionSet, { ...place, type });
    }
    const key = `${node.name.value} ${place.pageSize} ${place.isInVariants}`;
    const fragment = fragments.get(node.name.value);
    const type = fragment && schema.getType(fragment.typeCondition.name.value);
    const size = measuredFragments.get(key) ?? ofSet(fragment?.selectionSet, { ...place, type });
    measuredFragments.set(key, size);
    return size;
  }

  function ofField(node: FieldNode, place: Place): Size {
    const parent = place.type;
    const field =
      isObjectType(parent) || isInterfaceType(parent) ? parent.getFields()[node.name.value] : undefined;
    const argument = (name: string): unknown => {
      const given = node.arguments?.find((candidate) => candidate.name.value === name);
      return given && valueFromASTUntyped(given.value, values);
    };
    const pageSize =
      field && isConnection(field)
        ? pageSizeOf([argument('first'), argument('last')], defaultPageSize)
        : undefined;
    const isVariants = `${parent?.name}.${node.name.value}` === VARIANTS.field;
    const below = ofSet(node.selectionSet, {
      type: field && getNamedType(field.type),
      pageSize,
      isInVariants: place.isInVariants || isVariants,
    });
    const counted = { ...below, aliases: below.aliases + (node.alias ? 1 : 0), fields: below.fields + 1 };
    // Introspection is deep but small, and graphql's own rule bounds its recursion.
    if (!field) return { ...counted, depth: node.name.value === '__typename' ? 1 : 0, cost: 0 };

    const idCount = lengthOf(argument('ids'));
    const listSize = () => {
      if (isVariants && place.isInVariants) return VARIANTS.max;
      const isPage = field.name === 'edges' || field.name === 'nodes';
      return (
        idCount ??
        lengthOf(argument('representations')) ??
        (isPage ? place.pageSize : undefined) ??
        USUAL_LIST_SIZE
      );
    };
    const count = isListType(getNullableType(field.type)) ? listSize() : 1;
    return {
      ...counted,
      depth: below.depth + 1,
      pageSize: Math.max(below.pageSize, pageSize ?? 0, idCount ?? 0),
      cost: node.selectionSet ? count * (1 + below.cost) : 0,
    };
  }

  return ofSet(operation.selectionSet, {
    type: schema.getRootType(operation.operation),
    isInVariants: false,
  });
}

const isConnection = (field: GraphQLField<unknown, unknown>) =>
  field.args.some(({ name }) => name === 'first');

const lengthOf = (value: unknown) => (Array.isArray(value) ? value.length : undefined);

function pageSizeOf(given: unknown[], fallback: number): number {
  const sizes = given.filter((size) => typeof size === 'number');
  return sizes.length > 0 ? Math.max(0, ...sizes) : fallback;
}

const defaultsOf = ({ variableDefinitions = [] }: OperationDefinitionNode) =>
  Object.fromEntries(
    variableDefinitions.map(({ variable, defaultValue }) => [
      variable.name.value,
      defaultValue && valueFromASTUntyped(defaultValue),
    ]),
  );
