// What a subgraph needs. Teams get it as `souk/kit`, so a name here is a promise: deprecate it, never remove it.
export { runService, type Service } from './service/service.ts';
export { setting, StartupError, type Settings } from './service/settings.ts';
export { repeat } from './service/background.ts';
export type { HttpServer } from './service/http.ts';
export { currentRequestId } from './service/request-scope.ts';

export { batched, batchedByIds } from './database/batches.ts';
export { createChangeFeed, type ChangeFeed } from './database/change-feed.ts';
export { watchChanges, type Change } from './database/changes.ts';
export { isDuplicateKey, openDatabase, type Database, type Indexes } from './database/database.ts';
export { loaderById, loaderByParent, type Loader } from './database/loaders.ts';
export type { Migration } from './database/migrations.ts';
export {
  createOutbox,
  outboxIndexes,
  type Outbox,
  type OutboxEntry,
  type OutboxMessage,
  type RetryPolicy,
} from './database/outbox.ts';
export { hashSecret, newId, newSecret } from './ids.ts';

export { badInput, forbidden, unauthenticated, unavailable } from './graphql/errors.ts';
export {
  createFeatureList,
  eraseFrom,
  perRequest,
  type DeletedUser,
  type Feature,
  type Identify,
  type PerRequest,
} from './graphql/feature.ts';
export { createPeer, type Peer, type PeerOperation } from './graphql/peer.ts';
export { serveSubgraph } from './graphql/subgraph.ts';
export {
  deletePayload,
  lineInput,
  optionalLineInput,
  parseInput,
  payload,
  successPayload,
  textInput,
  UserError,
  UserErrors,
  type UserErrorCode,
  type UserErrorCodes,
} from './graphql/user-errors.ts';
export { normalizeEmail } from './scalars/email.ts';
export { createTopics } from './streams/topics.ts';

export {
  connection,
  type Connection,
  type PageArguments,
  type PageInfo,
  type PageLimits,
  type PageSource,
} from './connections/connection.ts';
export { createPager, NEWEST_FIRST } from './connections/mongo-pages.ts';

export type { Permissions } from './access/permissions.ts';
export {
  accountHolder,
  admin,
  and,
  anyone,
  callerRule,
  not,
  or,
  owner,
  service,
  signedIn,
  staff,
  type Rule,
} from './access/rules.ts';
export { isStaff, viewerOf, type RequestContext, type Role, type Viewer } from './access/viewer.ts';
