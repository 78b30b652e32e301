import { MongoClient } from 'mongodb';
import { setTimeout as sleep } from 'node:timers/promises';
import { migrate } from './migrations.ts';

const LEASE_MS = 30_000;
const client = new MongoClient(process.env.MONGODB_URI);
const db = client.db(`test_migrations_${process.pid}_${Date.now()}`);
const meta = db.collection('meta');

let ran;
const step = (to) => ({ to, run: () => sleep(100).then(() => void ran.push(to)) });

beforeEach(async () => {
  ran = [];
  await meta.deleteMany({});
});
afterAll(() => db.dropDatabase().then(() => client.close()));

test('a new database starts at the newest format, with nothing to migrate', async () => {
  await migrate(db, [step(2)], LEASE_MS);
  expect([ran, (await meta.findOne()).version]).toEqual([[], 2]);
});

test('of replicas that start together, one runs each migration and all wait for it', async () => {
  await migrate(db, [], LEASE_MS);
  const seenAtStart = await Promise.all(
    [1, 2, 3, 4].map(() => migrate(db, [step(2), step(3)], LEASE_MS).then(() => [...ran])),
  );
  expect(seenAtStart).toEqual(Array(4).fill([2, 3]));
});

test('steps of several features run by format, and a format is reached only once all its steps have run', async () => {
  await migrate(db, [], LEASE_MS);
  const failing = { to: 3, run: () => Promise.reject(new Error('disk full')) };
  await expect(migrate(db, [step(3), step(2), failing, step(2)], LEASE_MS)).rejects.toThrow('disk full');
  expect([ran, (await meta.findOne()).version]).toEqual([[2, 2, 3], 2]);
});

test('a migration that failed, or whose replica died, runs again', async () => {
  await migrate(db, [], LEASE_MS);
  await expect(
    migrate(db, [{ to: 2, run: () => Promise.reject(new Error('disk full')) }], LEASE_MS),
  ).rejects.toThrow('disk full');
  await meta.updateOne(
    {},
    { $set: { leaseOwner: 'a dead replica', leaseUntil: new Date(Date.now() + 300) } },
  );
  await migrate(db, [step(2)], LEASE_MS);
  expect(ran).toEqual([2]);
});

test('a database from a newer release is refused', async () => {
  await migrate(db, [step(2)], LEASE_MS);
  await expect(migrate(db, [], LEASE_MS)).rejects.toThrow('has format 2, from a newer release');
});
