import { and, callerRule, not, or } from './rules.ts';

const yes = () => true;
const no = () => false;
const slowYes = () => Promise.resolve(true);
const never = () => {
  throw new Error('The verdict was already clear.');
};
const ask = (rule, context = { ruleResults: new Map() }) => rule({}, {}, context);

test('rules compose, and stop at the first that decides', async () => {
  expect(
    [and(yes, yes), and(no, never), or(no, no), or(yes, never), not(no)].map((rule) => ask(rule)),
  ).toEqual([true, false, false, true, true]);
  expect(
    await Promise.all([and(slowYes, no), or(no, slowYes), not(slowYes)].map((rule) => ask(rule))),
  ).toEqual([false, true, false]);
});

test('a rule about the caller is asked once per request', () => {
  let timesAsked = 0;
  const rule = callerRule(() => ++timesAsked < 0);
  const request = { ruleResults: new Map() };
  expect([ask(rule, request), ask(rule, request), timesAsked]).toEqual([false, false, 1]);
  ask(rule);
  expect(timesAsked).toBe(2);
});
