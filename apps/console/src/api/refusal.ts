/** A `UserError`, or anything else that went wrong, in the same shape. */
export interface Problem {
  message: string;
  code?: string;
  /** The path in the operation's arguments. */
  field?: readonly string[] | null;
}

/** The shop did not do what was asked. */
export class Refusal extends Error {
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    const worded = problems.map((problem) => ({ ...problem, message: asSentence(problem.message) }));
    super(worded.map(({ message }) => message).join(' '));
    this.problems = worded;
  }
}

/** The API starts some messages with the argument's path, which a form shows by where it puts them. */
const asSentence = (message: string) =>
  message.replace(/^[a-z][\w.]*: (.)/, (_, first: string) => first.toUpperCase());

/** GraphQL itself refuses a bad scalar, such as an e-mail address, and names the place only in its message. */
const BAD_VARIABLE =
  /^Variable "\$(\w+)" got invalid value .*?(?: at "([^"]+)")?; (?:[A-Z]\w+ (?=must ))?([^;]*)$/s;

function problemOf({ message, extensions }: { message: string; extensions?: { code?: string } }): Problem {
  const [, variable, path = variable, reason] = BAD_VARIABLE.exec(message) ?? [];
  return path
    ? { message: `value: ${reason}`, field: path.match(/\w+/g) }
    : { message, code: extensions?.code };
}

export function refusalOf(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  const { errors } = error as { errors?: { message: string }[] };
  if (errors) return new Refusal(errors.map(problemOf));
  const isOffline = error instanceof TypeError || error instanceof SyntaxError;
  return new Refusal([
    {
      message: isOffline
        ? 'The shop cannot be reached. Check your connection, and try again.'
        : (error as Error).message,
    },
  ]);
}
