import { buildSubgraphSchema } from '@apollo/subgraph';
import { defaultFieldResolver, isObjectType, parse, type GraphQLSchema } from 'graphql';
import { scalars } from '../scalars/scalars.ts';

/** Features may each bring resolvers for the same type, such as `Query`. */
export function buildSchema(sdl: string, features: object[]): GraphQLSchema {
  const resolvers: Record<string, object> = { ...scalars };
  for (const feature of features) {
    for (const [type, fields] of Object.entries(feature) as [string, object][]) {
      resolvers[type] = type in resolvers ? { ...resolvers[type], ...fields } : fields;
    }
  }
  const schema = buildSubgraphSchema([
    { typeDefs: parse(sdl, { noLocation: true }), resolvers: resolvers as never },
  ]);
  resolveConnectionsLazily(schema);
  return schema;
}

/** A connection's parts are functions, and graphql-jit calls one only where the field has a resolver. */
function resolveConnectionsLazily(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    if (!/Connection$|^PageInfo$/.test(type.name)) continue;
    for (const field of Object.values(type.getFields())) field.resolve ??= defaultFieldResolver;
  }
}
