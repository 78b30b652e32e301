import { isStaff, type RequestContext } from './viewer.ts';

type Verdict = boolean | Promise<boolean>;

/** Decides whether a field may be resolved. For `__resolveReference`, `parent` is the loaded entity. */
export type Rule<Parent = unknown, Context = RequestContext, Args = unknown> = (
  parent: Parent,
  args: Args,
  context: Context,
) => Verdict;

/** A rule that depends on the caller alone. It is asked once per request. */
export function callerRule<Context extends RequestContext = RequestContext>(
  test: (context: Context) => Verdict,
): Rule<unknown, Context> {
  return (_parent, _args, context) => {
    const verdict = context.ruleResults.get(test) ?? test(context);
    context.ruleResults.set(test, verdict);
    return verdict;
  };
}

/** Public. Below the root, such a field is not wrapped at all. */
export const anyone: Rule = () => true;

/** Public, even with a bad or expired token attached: for the fields that get the caller a new one. */
export const anyoneEvenWithBadToken: Rule = () => true;

export const signedIn = callerRule(({ viewer }) => viewer !== null);
/** Signed in as a person, not with an API key. */
export const accountHolder = callerRule(({ viewer }) => viewer?.email !== undefined);
export const staff = callerRule(({ viewer }) => isStaff(viewer));
export const admin = callerRule(({ viewer }) => viewer?.role === 'ADMIN');

/**
 * Asked by another subgraph, or through the gateway. The gateway asks for every client, so this alone
 * protects only what clients cannot select: `@inaccessible` fields, and the inputs of `@requires`.
 */
export const service = callerRule(({ isService }) => isService);

/** The viewer is the user whose id `ownerOf` gives. */
export const owner =
  <Parent, Args = unknown>(
    ownerOf: (parent: Parent, args: Args) => string | null | undefined,
  ): Rule<Parent, RequestContext, Args> =>
  (parent, args, { viewer }) =>
    viewer !== null && viewer.id === ownerOf(parent, args);

/** Stays synchronous while the rules do: most fields are decided without a promise. */
export const whenDecided = <Result>(verdict: Verdict, next: (allowed: boolean) => Result) =>
  typeof verdict === 'boolean' ? next(verdict) : verdict.then(next);

const firstTo =
  (decisive: boolean) =>
  <Parent, Context, Args>(...rules: Rule<Parent, Context, Args>[]): Rule<Parent, Context, Args> =>
  (parent, args, context) => {
    const from = (index: number): Verdict => {
      const rule = rules[index];
      if (!rule) return !decisive;
      return whenDecided(rule(parent, args, context), (verdict) =>
        verdict === decisive ? decisive : from(index + 1),
      ) as Verdict;
    };
    return from(0);
  };

export const or = firstTo(true);
export const and = firstTo(false);

export const not =
  <Parent, Context, Args>(rule: Rule<Parent, Context, Args>): Rule<Parent, Context, Args> =>
  (parent, args, context) =>
    whenDecided(rule(parent, args, context), (verdict) => !verdict);
