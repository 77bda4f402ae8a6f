import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { AccountDetails, DetailsChange } from '../../account-requests/details.js';
import type { Application } from '../../account-requests/input.js';
import type { AccountRequestKind, AccountRequestStatus } from '../../account-requests/messages.js';
import type { Actor } from '../../auth/caller.js';
import { createdAt, json, key, maybe, reference, serial, text, timestamp } from '../columns.js';
import { Account } from './accounts.js';
import { User } from './users.js';

/** An application for an account, or for a change to one, on which staff decide. */
export const AccountRequest = defineEntity({
  name: 'AccountRequest',
  properties: {
    /** A keyed hash of the user and the idempotency key. */
    id: key(text()),
    fingerprint: text(),
    number: serial(),
    kind: text<AccountRequestKind>(),
    status: text<AccountRequestStatus>(),
    channel: text(),
    userId: reference(User, 'user_id'),
    /** A registration has one once it is approved. */
    account: maybe(reference(Account, 'account')),
    companyName: text(),
    application: maybe(json<Application>()),
    change: maybe(json<DetailsChange>()),
    /** The account when the change was asked for or, once it is approved, just before that. */
    before: maybe(json<AccountDetails>()),
    /** From whoever asked. */
    message: maybe(text()),
    /** From whoever decided. */
    note: maybe(text()),
    decidedBy: maybe(json<Actor>()),
    decidedAt: maybe(timestamp()),
    createdAt: createdAt(),
  },
  indexes: [
    { properties: 'userId' },
    { properties: 'account' },
    { properties: ['kind', 'status', 'number'] },
  ],
});
export type AccountRequest = InferEntity<typeof AccountRequest>;
