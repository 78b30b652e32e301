/** An expected reason for a command to fail. It is printed as it is, with no stack, and the exit code is 1. */
export class CommandFailure extends Error {}
