import { createHash, randomBytes } from 'node:crypto';

/** An opaque, unguessable id (128 random bits) that names its type: `prod_…`, `ord_…`. */
export const newId = (prefix: string): string => `${prefix}_${randomBytes(16).toString('hex')}`;

/** A secret to hand out once (256 random bits). Store only its `hashSecret`. */
export const newSecret = (prefix: string): string => `${prefix}_${randomBytes(32).toString('base64url')}`;

/** For random secrets only: a password needs a slow hash. */
export const hashSecret = (secret: string): string => createHash('sha256').update(secret).digest('base64url');
