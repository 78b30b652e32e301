import { emailSpellings, startingWith, type PostalAddress } from '@souk/commerce';
import {
  batchedByIds,
  createPager,
  isDuplicateKey,
  NEWEST_FIRST,
  type Database,
  type Indexes,
  type Role,
} from '@souk/kit';
import type { ClientSession, Filter } from 'mongodb';

export interface StoredUser {
  _id: string;
  /** As its owner spelled it. */
  email: string;
  /** The canonical spelling of `email`. Of accounts that shared a mailbox in format 1, only one has it. */
  mailbox?: string;
  isEmailVerified: boolean;
  name: string;
  /** The words of `name` without case or accents, for the admin's filter. */
  nameWords: string[];
  displayName: string;
  passwordHash: string;
  role: Role;
  /** Access tokens carry it. Raising it revokes them. */
  version: number;
  /** Sessions that began at a lower version have ended. */
  sessionsFrom: number;
  /** Raised only to lock the user. */
  turns?: number;
  addresses: { id: string; postal: PostalAddress }[];
  defaultAddressId: string | null;
  createdAt: Date;
  updatedAt: Date;
}

export type UserChanges = Partial<
  Pick<StoredUser, 'name' | 'displayName' | 'isEmailVerified' | 'passwordHash' | 'role'>
>;

export interface UserFilter {
  email?: string | null;
  name?: string | null;
  role?: Role | null;
  isStaff?: boolean | null;
  /** As `name`, or the start of the address. */
  search?: string;
}

export const accountIndexes: Indexes = {
  users: [
    { key: { email: 1 }, unique: true },
    { key: { mailbox: 1 }, unique: true, sparse: true },
    { key: { createdAt: -1, _id: -1 } },
    { key: { role: 1, createdAt: -1, _id: -1 } },
    { key: { nameWords: 1 } },
  ],
  locks: [],
};

const wordsOf = (name: string): string[] =>
  name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

function inAnySpelling(email: string): Filter<StoredUser> {
  const spellings = emailSpellings(email);
  return { $or: [{ mailbox: spellings[0] }, { email: { $in: spellings } }] };
}

const named = (name: string): Filter<StoredUser> => ({
  nameWords: { $all: wordsOf(name.slice(0, 200)).map(startingWith) },
});

function matching(search: string): Filter<StoredUser> {
  const start = startingWith(search.toLowerCase());
  return { $or: [{ email: start }, { mailbox: start }, ...(search.includes('@') ? [] : [named(search)])] };
}

const toQuery = ({ email, name, role, isStaff, search }: UserFilter): Filter<StoredUser> => ({
  ...(email && inAnySpelling(email)),
  ...(isStaff != null && { role: { $in: isStaff ? ['STAFF', 'ADMIN'] : ['CUSTOMER'] } }),
  ...(role && { role }),
  ...(name?.trim() && named(name)),
  ...(search && { $and: [matching(search)] }),
});

export type UserStore = ReturnType<typeof createUserStore>;

export function createUserStore({ db }: Database) {
  const users = db.collection<StoredUser>('users');
  const locks = db.collection<{ _id: string; turns: number }>('locks');
  const pager = createPager(users);
  return {
    byId: (_id: string, session?: ClientSession) => users.findOne({ _id }, { session }),
    byIds: batchedByIds((ids) => users.find({ _id: { $in: ids } }, { batchSize: ids.length + 1 }).toArray()),
    /** The account of the mailbox. Where it has several, the one that is spelled this way. */
    async byEmail(email: string): Promise<StoredUser | null> {
      const found = await users.find(inAnySpelling(email)).toArray();
      return found.find((user) => user.email === email) ?? found[0] ?? null;
    },
    list: (filter: UserFilter) => pager({ name: 'users', filter: toQuery(filter), sort: NEWEST_FIRST }),
    hasAdmin: async () => (await users.findOne({ role: 'ADMIN' })) !== null,

    async insert(
      user: Omit<StoredUser, 'mailbox' | 'nameWords'>,
      session: ClientSession,
    ): Promise<StoredUser> {
      const stored = { ...user, mailbox: emailSpellings(user.email)[0], nameWords: wordsOf(user.name) };
      await users.insertOne(stored, { session });
      return stored;
    },
    isEmailTaken: (error: unknown) => isDuplicateKey(error, 'email') || isDuplicateKey(error, 'mailbox'),

    update: (_id: string, changes: UserChanges, session?: ClientSession) =>
      users.findOneAndUpdate(
        { _id },
        {
          $set: {
            ...changes,
            ...(changes.name && { nameWords: wordsOf(changes.name) }),
            updatedAt: new Date(),
          },
        },
        { session, returnDocument: 'after' },
      ),

    raiseVersion: (_id: string, { endSessions }: { endSessions: boolean }, session: ClientSession) =>
      users.findOneAndUpdate(
        { _id },
        [
          { $set: { version: { $add: ['$version', 1] } } },
          { $set: { sessionsFrom: endSessions ? '$version' : '$sessionsFrom' } },
        ],
        { session, returnDocument: 'after' },
      ),

    /** Reads the user by a write, so that the transaction conflicts with any other that changes or locks them. */
    lock: (_id: string, session: ClientSession) =>
      users.findOneAndUpdate({ _id }, { $inc: { turns: 1 } }, { session }),

    remove: (_id: string, session: ClientSession) => users.deleteOne({ _id }, { session }),

    /** Writing the lock makes two transactions that each remove an admin conflict, so that one sees the other. */
    async hasOtherAdmin(_id: string, session: ClientSession): Promise<boolean> {
      await locks.updateOne({ _id: 'admins' }, { $inc: { turns: 1 } }, { upsert: true, session });
      return (await users.findOne({ role: 'ADMIN', _id: { $ne: _id } }, { session })) !== null;
    },
  };
}
