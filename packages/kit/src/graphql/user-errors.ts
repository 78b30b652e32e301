import { z } from 'zod';

/** The kit's own codes. A subgraph's generated types add the rest of its `UserErrorCode` enum. */
export interface UserErrorCodes {
  INVALID_INPUT: true;
  NOT_FOUND: true;
  ALREADY_EXISTS: true;
  CONFLICT: true;
}

export type UserErrorCode = keyof UserErrorCodes;

/**
 * A failure that the caller can put right. Under `payload` it becomes an entry of `errors`; thrown from a
 * query it becomes a top-level BAD_USER_INPUT.
 */
export class UserError extends Error {
  readonly code: UserErrorCode;
  /** The path in the arguments, such as `['input', 'email']`. */
  readonly field: string[] | undefined;

  constructor(code: UserErrorCode, message: string, field?: string[]) {
    super(message);
    this.code = code;
    this.field = field;
  }
}

/** Several failures to report at once. */
export class UserErrors extends Error {
  readonly errors: UserError[];

  constructor(errors: UserError[]) {
    super(errors.map(({ message }) => message).join(' '));
    this.errors = errors;
  }
}

export type UserErrorData = Pick<UserError, 'code' | 'field' | 'message'>;

/** graphql-js throws any `Error` that it finds among a result's values, so a payload holds plain copies. */
const toData = ({ code, field, message }: UserError): UserErrorData => ({ code, field, message });

/** Runs a mutation and shapes its payload: the result with no errors, or the errors with no result. */
export async function payload<Result extends object>(
  run: () => Result | Promise<Result>,
): Promise<Partial<Result> & { errors: UserErrorData[] }> {
  const nothing: Partial<Result> = {};
  try {
    return { ...(await run()), errors: [] };
  } catch (error) {
    if (error instanceof UserError) return { ...nothing, errors: [toData(error)] };
    if (error instanceof UserErrors) return { ...nothing, errors: error.errors.map(toData) };
    throw error;
  }
}

/** A `SuccessPayload`. */
export async function successPayload(run: () => Promise<unknown>) {
  const { errors } = await payload(async () => ({ result: await run() }));
  return { success: errors.length === 0, errors };
}

/** A `DeletePayload`. */
export const deletePayload = (deletedId: string, run: () => Promise<unknown>) =>
  payload(async () => {
    await run();
    return { deletedId };
  });

/** Checks what GraphQL's types cannot (lengths, ranges), and reports every problem with its path. */
export function parseInput<Output>(
  schema: z.ZodType<Output>,
  value: unknown,
  at: string[] = ['input'],
): Output {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new UserErrors(
    result.error.issues.slice(0, 20).map(({ path, message }) => {
      const field = [...at, ...path.map(String)];
      return new UserError('INVALID_INPUT', `${field.join('.')}: ${message}`, field);
    }),
  );
}

const storableText = (max: number) =>
  z
    .string({ error: 'must not be null.' })
    .trim()
    .max(max, `must be at most ${max} characters.`)
    .refine((value) => value.isWellFormed(), 'must be valid Unicode.');

/** Trimmed text of several lines, which may be empty. */
export const textInput = (max: number) =>
  storableText(max).refine((value) => !/[^\P{Cc}\t\r\n]/u.test(value), 'must not hold control characters.');

/** One trimmed line of text that is not empty. */
export const lineInput = (max: number) =>
  storableText(max)
    .min(1, 'must not be empty.')
    .refine((value) => !/\p{Cc}/u.test(value), 'must be one line, without control characters.');

/** A line that may be left out. Null and blank text both give undefined. */
export const optionalLineInput = (max: number) =>
  z.preprocess(
    (value) => (typeof value === 'string' ? value.trim() || undefined : (value ?? undefined)),
    lineInput(max).optional(),
  );
