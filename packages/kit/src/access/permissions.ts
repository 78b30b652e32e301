import {
  defaultFieldResolver,
  isObjectType,
  isUnionType,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';
import { badInput, forbidden, unauthenticated } from '../graphql/errors.ts';
import { StartupError } from '../service/settings.ts';
import { and, anyone, anyoneEvenWithBadToken, service, whenDecided, type Rule } from './rules.ts';
import type { RequestContext } from './viewer.ts';

/**
 * A rule for each field, by type; `*` stands for the rest of a type's fields. Root types and entities must be
 * covered whole, an entity's `__resolveReference` included. Other types are as public as what leads to them.
 */
export type Permissions<Context = RequestContext> = Record<
  string,
  Record<string, Rule<never, Context, never>>
>;

type Field = GraphQLField<unknown, RequestContext>;
type Resolver = GraphQLFieldResolver<unknown, RequestContext>;
type ReferenceResolver = (
  reference: Record<string, unknown>,
  context: RequestContext,
  info: unknown,
) => unknown;

const REFERENCE = '__resolveReference';

/** Wraps the schema's resolvers in their rules. Refuses a map with gaps, or with names that the schema lacks. */
export function applyPermissions<Context>(
  schema: GraphQLSchema,
  permissions: Permissions<Context>,
  { isProduction = false } = {},
): void {
  const roots = new Set([schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]);
  const entityUnion = schema.getType('_Entity');
  const entities = new Set(isUnionType(entityUnion) ? entityUnion.getTypes() : []);
  // `_service` gives the whole schema, so it goes where introspection goes.
  const federationRules = new Map([
    ['_entities', anyone],
    ['_service', isProduction ? service : anyone],
  ]);
  const missing: string[] = [];

  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith('_')) continue;
    const rules = permissions[type.name] as Record<string, Rule> | undefined;
    const isRoot = roots.has(type);
    const ruleFor = (name: string): Rule => {
      const rule = rules?.[name] ?? rules?.['*'];
      if (!rule && (rules || isRoot || entities.has(type))) missing.push(`${type.name}.${name}`);
      return rule ?? anyone;
    };

    for (const field of Object.values<Field>(type.getFields())) {
      const own = federationRules.get(field.name) ?? ruleFor(field.name);
      const rule = isInaccessible(field) ? and(service, own) : own;
      if (type === schema.getSubscriptionType()) field.subscribe = guard(field.subscribe, rule, isRoot);
      else if (isRoot || rule !== anyone) field.resolve = guard(field.resolve, rule, isRoot);
    }
    if (entities.has(type)) guardReference(type, ruleFor(REFERENCE));
  }

  const unknown = namesNotIn(schema, permissions);
  if (missing.length > 0) throw new StartupError(`The permission map has no rule for ${missing.join(', ')}.`);
  if (unknown.length > 0)
    throw new StartupError(`The permission map names ${unknown.join(', ')}, which the schema lacks.`);
  checkRepresentations(schema, new Set([...entities].map(({ name }) => name)));
}

const isInaccessible = (field: Field) =>
  field.astNode?.directives?.some(({ name }) => name.value === 'inaccessible');

function guard(resolver: Resolver | undefined, rule: Rule, isRoot: boolean): Resolver {
  const resolve = resolver ?? defaultFieldResolver;
  const needsGoodToken = isRoot && rule !== anyoneEvenWithBadToken;
  return (parent, args, context, info) => {
    if (needsGoodToken && context.tokenError) throw context.tokenError;
    return whenDecided(rule(parent, args, context), (allowed) => {
      if (allowed) return resolve(parent, args, context, info);
      throw context.viewer ? forbidden() : unauthenticated();
    });
  };
}

/** An entity that the caller may not see is null, exactly like one that does not exist. */
function guardReference(type: GraphQLObjectType, rule: Rule): void {
  if (rule === anyone) return;
  const { apollo } = type.extensions as { apollo?: { subgraph?: { resolveReference?: ReferenceResolver } } };
  const resolve: ReferenceResolver = apollo?.subgraph?.resolveReference ?? ((reference) => reference);
  const resolveReference: ReferenceResolver = async (reference, context, info) => {
    const entity = await resolve(reference, context, info);
    return entity && (await rule(entity, {}, context)) ? entity : null;
  };
  type.extensions = {
    ...type.extensions,
    apollo: { ...apollo, subgraph: { ...apollo?.subgraph, resolveReference } },
  };
}

/** Representations are untyped JSON, so an `id` of `{ "$ne": null }` would otherwise reach a store. */
function checkRepresentations(schema: GraphQLSchema, entityNames: Set<unknown>): void {
  const field = schema.getQueryType()?.getFields()._entities;
  const resolve = field?.resolve;
  if (!field || !resolve) return;
  const hasId = (name: string) => 'id' in (schema.getType(name) as GraphQLObjectType).getFields();
  field.resolve = (
    parent,
    args: { representations: { __typename?: string; id?: unknown }[] },
    context,
    info,
  ) => {
    for (const { __typename = '', id } of args.representations) {
      if (!entityNames.has(__typename)) throw badInput('A representation must name an entity in __typename.');
      if (hasId(__typename) && typeof id !== 'string')
        throw badInput(`The id of a ${__typename} must be a string.`);
    }
    return resolve(parent, args, context, info);
  };
}

function namesNotIn<Context>(schema: GraphQLSchema, permissions: Permissions<Context>): string[] {
  return Object.entries(permissions).flatMap(([typeName, rules]) => {
    const type = schema.getType(typeName);
    if (!isObjectType(type)) return [typeName];
    return Object.keys(rules)
      .filter((name) => name !== '*' && name !== REFERENCE && !(name in type.getFields()))
      .map((name) => `${typeName}.${name}`);
  });
}
