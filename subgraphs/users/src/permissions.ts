import {
  accountHolder,
  admin,
  anyone,
  anyoneEvenWithBadToken,
  or,
  owner,
  service,
  signedIn,
  staff,
  type Permissions,
} from '@souk/kit';
import type { StoredUser } from './accounts/store.ts';
import type { Context } from './context.ts';
import type { JustVerifiedUser } from './recovery/recovery.ts';

const selfOrStaff = or(
  staff,
  owner((user: StoredUser) => user._id),
);
const ownIdOrStaff = or(
  staff,
  owner((_: unknown, { id }: { id: string }) => id),
);
const selfStaffOrLinkHolder = or(selfOrStaff, (user: JustVerifiedUser) => user.isJustVerified === true);

export const permissions: Permissions<Context> = {
  Query: {
    me: anyone,
    user: ownIdOrStaff,
    users: admin,
    apiKeys: admin,
    savedAddress: service,
  },
  Mutation: {
    register: anyoneEvenWithBadToken,
    login: anyoneEvenWithBadToken,
    loginWithApiKey: anyoneEvenWithBadToken,
    refreshToken: anyoneEvenWithBadToken,
    verifyEmail: anyoneEvenWithBadToken,
    requestPasswordReset: anyoneEvenWithBadToken,
    resetPassword: anyoneEvenWithBadToken,

    logout: signedIn,
    requestEmailVerification: accountHolder,
    changePassword: accountHolder,
    updateProfile: accountHolder,
    addAddress: accountHolder,
    updateAddress: accountHolder,
    deleteAddress: accountHolder,

    createUser: admin,
    updateUser: admin,
    deleteUser: admin,
    createApiKey: admin,
    deleteApiKey: admin,
    rotateSigningKey: admin,
  },
  Subscription: {
    userCreated: admin,
    userUpdated: ownIdOrStaff,
  },
  User: {
    __resolveReference: anyone,
    id: anyone,
    displayName: anyone,
    email: selfStaffOrLinkHolder,
    isEmailVerified: selfStaffOrLinkHolder,
    '*': selfOrStaff,
  },
};
