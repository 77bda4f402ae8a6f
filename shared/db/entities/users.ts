import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { AccountRole } from '../../auth/caller.js';
import type { Avatar } from '../../auth/profile-input.js';
import { createdAt, flag, integer, json, key, maybe, reference, text, timestamp, uuid } from '../columns.js';
import { Account, CustomerGroup } from './accounts.js';

export const User = defineEntity({
  name: 'User',
  tableName: 'app_user',
  properties: {
    id: key(uuid()),
    kind: text<'staff' | 'customer'>(),
    email: text(),
    name: maybe(text()),
    /** E.164. */
    phone: maybe(text()),
    passwordHash: maybe(text()),
    active: flag(),
    roles: json<string[]>(),
    account: maybe(reference(Account, 'account')),
    accountRole: maybe(text<AccountRole>()),
    location: maybe(text()),
    /** Counts where the account has none. */
    group: maybe(reference(CustomerGroup, 'customer_group')),
    createdAt: createdAt(),
  },
  uniques: [{ properties: 'email' }],
  indexes: [{ properties: 'account' }],
});
export type User = InferEntity<typeof User>;

/** A session or an API key. Only the token's hash is kept, and deleting the row revokes it. */
export const Credential = defineEntity({
  name: 'Credential',
  properties: {
    id: key(uuid()),
    userId: reference(User, 'user_id', 'cascade'),
    kind: text<'session' | 'api_key'>(),
    tokenHash: text(),
    name: maybe(text()),
    /** Narrows what the user may do. */
    permissions: maybe(json<string[]>()),
    expiresAt: maybe(timestamp()),
    createdAt: createdAt(),
  },
  uniques: [{ properties: 'tokenHash' }],
  indexes: [{ properties: 'userId' }],
});
export type Credential = InferEntity<typeof Credential>;

/** Kept by email rather than by user, so that a lockout does not tell who has an account. */
export const SignInFailure = defineEntity({
  name: 'SignInFailure',
  properties: { email: key(text()), failures: integer(), lastFailedAt: timestamp() },
});

/** Who a member of staff is at an identity provider. */
export const SignOnLink = defineEntity({
  name: 'SignOnLink',
  properties: {
    issuer: key(text()),
    subject: key(text()),
    provider: text(),
    userId: reference(User, 'user_id', 'cascade'),
    /** Those that the provider gave at the last sign-on, and so may take away. */
    roles: json<string[]>(),
  },
  uniques: [{ properties: ['userId', 'issuer'] }],
});

/** How the admin panel is set up for one member of staff. */
export const StaffProfile = defineEntity({
  name: 'StaffProfile',
  properties: {
    userId: key(reference(User, 'user_id', 'cascade')),
    language: text(),
    defaultLandingPage: text(),
    columnPreferences: json<Record<string, Record<string, boolean>>>(),
    avatar: maybe(json<Avatar>()),
  },
});
