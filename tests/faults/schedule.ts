import { setTimeout as sleep } from 'node:timers/promises';
import type { Random } from './random.ts';
import type { Stage } from './stage.ts';

export type Victim = 'orders' | 'catalog' | 'gateway' | 'mongodb';

/** Every ten kills hit these, in a seeded order. */
const ROUND: Victim[] = [...Array(5).fill('orders'), 'catalog', 'catalog', 'catalog', 'gateway', 'mongodb'];

/** The longest delay outlasts a peer's time-out and a lease. */
const LONGEST_DELAY_MS = 4500;
const FAULT_RATE = 0.025;

export const tally = (counts: Record<string, number>, name: string) =>
  (counts[name] = (counts[name] ?? 0) + 1);

/** Spreads kills evenly over the purchases. Each victim is running again before the next is killed. */
export function scheduleKills(plan: {
  kills: number;
  checkouts: number;
  random: Random;
  crash: (victim: Victim) => Promise<void>;
}) {
  const { kills, checkouts, random, crash } = plan;
  const counts: Record<string, number> = {};
  let round: Victim[] = [];
  let begun = 0;
  let recovery = Promise.resolve();
  let gate = Promise.resolve();

  async function killNext(): Promise<void> {
    if (round.length === 0) round = [...ROUND];
    const [victim] = round.splice(random.between(0, round.length - 1), 1) as [Victim];
    await sleep(random.between(100, 500));
    tally(counts, victim);
    await crash(victim);
  }

  return {
    counts,
    /** Holds purchase `index` back until the last victim is up, so that every kill lands among running checkouts. */
    reach(index: number): Promise<void> {
      if (begun < kills && index >= ((begun + 0.5) * checkouts) / kills) {
        begun++;
        gate = recovery;
        recovery = gate.then(killNext);
        // A victim that does not come back fails the run at the next gate, where MongoDB is still cleaned up.
        recovery.catch(() => undefined);
      }
      return gate;
    },
    finished: () => recovery,
  };
}

/** Delays and cuts some calls between the services and to Stripe, before or after they take effect. */
export function disturbLinks({ links, stripe }: Stage, random: Random) {
  const counts: Record<string, number> = {};

  async function disturb<Answer>(_request: unknown, deliver: () => Answer | Promise<Answer>) {
    if (!random.chance(FAULT_RATE)) return deliver();
    const fault = random.pick(['cut before', 'cut after', 'delay before', 'delay after']);
    tally(counts, fault);
    const delay = random.between(0, LONGEST_DELAY_MS);
    if (fault === 'cut before') return undefined;
    if (fault === 'delay before') await sleep(delay);
    const answer = await deliver();
    if (fault === 'delay after') await sleep(delay);
    return fault === 'cut after' ? undefined : answer;
  }

  const all = [...Object.values(links), stripe];
  for (const link of all) link.interfere(disturb as never);
  return { counts, stop: () => all.forEach((link) => link.interfere()) };
}
