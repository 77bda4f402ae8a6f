import type { Caller } from '../auth/caller.js';
import type { Avatar, ProfileChange } from '../auth/profile-input.js';
import type { SignOnRefusal } from '../auth/sign-on.js';
import type { Device } from '../checkout/types.js';
import type { ContentCommands } from '../content/messages.js';
import type { Amount } from '../money/money.js';
import type { RecurringCommands } from '../recurring/messages.js';
import type { StoreFile } from '../store/store-file.js';
import type { Settings } from '../strategies/context.js';
import type { FraudMark, FraudVerdict } from '../strategies/fraud.js';
import type { StaffIdentity } from '../strategies/sign-on.js';
import type { WebhookChange } from '../webhooks/input.js';

/**
 * Every write that has no workflow of its own, with what it takes and gives.
 * Passwords and tokens are hashed, and settings encrypted, before they get here.
 */
export interface Commands extends ContentCommands, RecurringCommands {
  applyStore(input: StoreFile): void;
  deleteTaxRate(input: { code: string }): void;
  deleteRole(input: { code: string }): void;
  /** `note` is for the audit log. */
  adjustStock(input: { sku: string; warehouse?: string; by: number; note?: string }): void;
  deleteTerm(input: { kind: 'category' | 'collection' | 'brand' | 'trait'; slug: string }): void;
  deleteAttribute(input: { key: string }): void;
  deletePriceList(input: { code: string }): void;
  setExtension(input: { channel: string; name: string; enabled: boolean; config: Settings }): void;
  uninstallExtension(input: { name: string }): void;
  deleteFee(input: { code: string }): void;
  deleteShippingMethod(input: { code: string }): void;
  deleteShippingProvider(input: { code: string }): void;
  /** `secret` is for a new endpoint that brings none. */
  saveWebhookEndpoint(input: { change: WebhookChange; secret: string }): { isNew: boolean };
  rotateWebhookSecret(input: { code: string; secret: string; overlapHours: number }): void;
  deleteWebhookEndpoint(input: { code: string }): void;
  replayWebhookDelivery(input: { id: string }): void;
  runExtensionCommand(input: {
    extension: string;
    command: string;
    channel: string;
    values: Settings;
    secrets: Settings;
  }): object | void;
  signUp(input: { email: string; name?: string; passwordHash: string; tokenHash: string }): void;
  /** `matchedHash` is the stored hash, where the password matched it. `address` is the client's, where that is known. */
  signIn(input: {
    email: string;
    matchedHash?: string;
    tokenHash: string;
    address?: string;
    fraud?: FraudVerdict;
  }): {
    signedIn: boolean;
    blocked?: true;
  };
  signOn(input: {
    attemptId: string;
    provider: string;
    identity: StaffIdentity;
    admitsExistingStaff: boolean;
    tokenHash: string;
  }): { email?: string; roles?: string[]; refusal?: SignOnRefusal };
  unlinkSignOn(input: { email: string }): void;
  signOut(input: { credentialId: string }): void;
  resetPassword(input: { tokenHash: string; passwordHash: string }): { email: string };
  /** `credentialId` is the session that stays. */
  changePassword(input: { matchedHash?: string; passwordHash: string; credentialId: string }): {
    changed: boolean;
  };
  /** `droppedFile` is the key of the picture that is no longer used. */
  updateProfile(input: Partial<ProfileChange> & { avatar?: Avatar }): { droppedFile?: string };
  setPhone(input: { phone: string | null }): void;
  setNotificationPreference(input: {
    userId: string;
    template: string;
    email?: boolean;
    sms?: boolean;
  }): void;
  /** Moves the message to a new batch, whose workflow is then started. */
  resendNotification(input: { id: string; batch: string }): void;
  createApiKey(input: { email: string; name: string; tokenHash: string; permissions?: string[] }): {
    id: string;
  };
  revokeApiKey(input: { id: string }): void;
  adjustStoreCredit(input: {
    entryId: string;
    holder: string;
    currency: string;
    amount: Amount;
    note?: string;
  }): void;
  deleteComplianceRule(input: { code: string }): void;
  rebuildComplianceCache(input: object): void;
  reindexSearch(input: object): void;
  deleteCustomerGroup(input: { code: string }): void;
  deleteLocation(input: { account: string; code: string }): void;
  deleteSalesRep(input: { code: string }): void;
  moveMyCreditToAccount(input: { currency: string }): void;
  setDefaultCard(input: { id: string }): void;
  /** Hides the card at once. Its workflow then deletes it at the gateway. */
  unsaveCard(input: { id: string }): void;
  /** Its report's workflow is then started. */
  markOrderFraud(input: {
    id: string;
    orderId: string;
    mark: FraudMark;
    note?: string;
    chargebackCode?: string;
  }): void;
  resolveAttentionItem(input: { id: string; note?: string }): void;
}

export type CommandName = keyof Commands;
export type CommandInput<Name extends CommandName> = Parameters<Commands[Name]>[0];
export type CommandOutput<Name extends CommandName> = ReturnType<Commands[Name]>;

export interface Command<Name extends CommandName = CommandName> {
  id: string;
  name: Name;
  input: CommandInput<Name>;
  caller: Caller;
  /** What the audit log calls it, where that is not its name. */
  action?: string;
}

export const COMMAND_WORKFLOW = 'commandWorkflow';
export const commandWorkflowId = ({ id, name, action }: Command): string => `command-${action ?? name}-${id}`;

/** A sign-in that a fraud scorer looks at first. */
export interface ScoredSignIn {
  command: Command<'signIn'>;
  channel: string;
  device: Device;
}
export const SCORED_SIGN_IN_WORKFLOW = 'scoredSignInWorkflow';
