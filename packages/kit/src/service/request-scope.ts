import { AsyncLocalStorage } from 'node:async_hooks';

export const REQUEST_ID_HEADER = 'x-request-id';
/** Tells another service whether anyone is waiting for a call, so that its metrics say the same. */
export const ORIGIN_HEADER = 'x-souk-origin';

type Origin = 'request' | 'background';

const scope = new AsyncLocalStorage<{ requestId: string | undefined; origin: Origin }>();

/** Runs `work` as part of a request, so that its logs, errors and outgoing calls carry the id. */
export const inRequest = <Result>(requestId: string, work: () => Result): Result =>
  scope.run({ requestId, origin: 'request' }, work);

/** Runs `work` that a request left for later under that request's id. */
export const inBackground = <Result>(requestId: string | undefined, work: () => Result): Result =>
  scope.run({ requestId, origin: 'background' }, work);

export const currentRequestId = (): string | undefined => scope.getStore()?.requestId;

/** Whether a caller of this process is waiting for the present work. */
export const currentOrigin = (): Origin => scope.getStore()?.origin ?? 'background';
