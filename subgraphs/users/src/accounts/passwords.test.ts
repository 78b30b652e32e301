import { hashNewPassword, isRightPassword } from './passwords.ts';

test('a hash is salted, and matches only its own password', async () => {
  const [first, second] = await Promise.all(
    [1, 2].map(() => hashNewPassword('a long walk', 'a@example.com', [])),
  );
  expect(first).not.toBe(second);
  expect(
    await Promise.all(
      ['a long walk', 'A long walk', 'a long walk '].map((guess) => isRightPassword(guess, first)),
    ),
  ).toEqual([true, false, false]);
});

test('no password matches an account that does not exist', async () => {
  expect(await isRightPassword('', undefined)).toBe(false);
});

test('the address itself is a weak password', async () => {
  await expect(hashNewPassword('Buyer@Example.com', 'buyer@example.com', [])).rejects.toMatchObject({
    code: 'WEAK_PASSWORD',
  });
});
