import type { RequestContext } from '@souk/kit';

export type Caller = Pick<RequestContext, 'viewer' | 'clientAddress'>;

/** An API key is nobody's account, so it buys as a guest does. */
export const customerIdOf = ({ viewer }: Caller): string | null => (viewer?.email ? viewer.id : null);
