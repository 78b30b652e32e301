import { codedError } from '@souk/kit/internal';
import type { GatewayService } from '../settings.ts';
import { withStaffHeadroom } from './capacity.ts';

/** Made once, since refusing has to be cheap. */
export const TOO_BUSY = codedError(
  'OVERLOADED',
  'The shop is too busy (SOUK_MAX_CONCURRENT_REQUESTS), and did not run this request. Try again in a second.',
  { retryAfter: 1, http: { status: 503 } },
);

/**
 * Runs `work`, or throws `TOO_BUSY`. Work counts until it ends, even if its caller has hung up. `isStaff` is asked
 * only once the room for everyone is taken.
 */
export type LoadShedder = <Result>(
  work: () => Promise<Result>,
  isStaff?: () => Promise<boolean>,
) => Promise<Result>;

/** Bounds the work under way, so that overload costs the excess a quick refusal instead of slowing everyone. */
export function createLoadShedder(service: GatewayService): LoadShedder {
  const limit = service.settings.SOUK_MAX_CONCURRENT_REQUESTS;
  const staffLimit = withStaffHeadroom(service, limit);
  let underWay = 0;
  return async (work, isStaff) => {
    const hasRoom = underWay < limit || ((await isStaff?.()) && underWay < staffLimit);
    if (!hasRoom) throw TOO_BUSY;
    underWay++;
    try {
      return await work();
    } finally {
      underWay--;
    }
  };
}
