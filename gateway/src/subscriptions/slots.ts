import { isStaff } from '@souk/kit';
import { callerKey, codedError } from '@souk/kit/internal';
import type { Caller } from '../context.ts';
import type { GatewayService } from '../settings.ts';
import { withStaffHeadroom } from '../traffic/capacity.ts';

/** Takes a slot for one subscription, or throws. Gives the function that frees it, to be called once. */
export type TakeSlot = (caller: Caller) => () => void;

/** Shares this gateway's subscriptions out, so that no caller can take them all and staff always find room. */
export function createSubscriptionSlots(service: GatewayService): TakeSlot {
  const { SOUK_MAX_SUBSCRIPTIONS: limit, SOUK_MAX_SUBSCRIPTIONS_PER_CALLER: callerLimit } = service.settings;
  const staffLimit = withStaffHeadroom(service, limit);
  const takenByCaller = new Map<string, number>();
  let taken = 0;

  function add(key: string, change: 1 | -1): void {
    taken += change;
    const count = (takenByCaller.get(key) ?? 0) + change;
    if (count === 0) takenByCaller.delete(key);
    else takenByCaller.set(key, count);
  }

  return ({ viewer, clientAddress }) => {
    const key = callerKey(viewer, clientAddress);
    if (!isStaff(viewer) && (takenByCaller.get(key) ?? 0) >= callerLimit) {
      throw codedError(
        'TOO_MANY_SUBSCRIPTIONS',
        `A caller holds at most ${callerLimit} subscriptions (SOUK_MAX_SUBSCRIPTIONS_PER_CALLER).`,
        { limit: callerLimit },
      );
    }
    if (taken >= (isStaff(viewer) ? staffLimit : limit)) {
      throw codedError(
        'OVERLOADED',
        'This gateway holds as many subscriptions as it can (SOUK_MAX_SUBSCRIPTIONS). Try again later.',
      );
    }
    add(key, 1);
    return () => add(key, -1);
  };
}
