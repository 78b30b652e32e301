import { daysUpTo, quarterOf } from './quarters.ts';

const hoursOf = (...args) => daysUpTo(...args).map(({ date, start, end }) => [date, (end - start) / 4]);

test('a day is as long as its clocks make it', () => {
  expect(hoursOf('2026-03-30', 3, 'Europe/Lisbon')).toEqual([
    ['2026-03-28', 24],
    ['2026-03-29', 23],
    ['2026-03-30', 24],
  ]);
  expect(hoursOf('2025-11-02', 1, 'America/New_York')).toEqual([['2025-11-02', 25]]);
  expect(hoursOf('2025-10-05', 1, 'Australia/Lord_Howe')).toEqual([['2025-10-05', 23.5]]);
});

test.each([
  ['Asia/Kathmandu', '2026-01-01', '2025-12-31T18:15Z'],
  ['Pacific/Kiritimati', '2026-01-01', '2025-12-31T10:00Z'],
  ['Pacific/Pago_Pago', '2026-01-01', '2026-01-01T11:00Z'],
  // Its clocks went from 23:59 to 01:00.
  ['America/Santiago', '2025-09-07', '2025-09-07T04:00Z'],
])('in %s, %s starts at %s', (zone, date, start) => {
  expect(daysUpTo(date, 1, zone)[0].start).toBe(quarterOf(new Date(start)));
});
