import type { Permission } from '../auth/permissions.js';
import type { EventType } from '../events/types.js';
import type { VariableName } from './variables.js';

/** `managers` are an account's owners and admins, and `user` is whoever asked. */
export type Audience = 'buyer' | 'managers' | 'staff' | 'user';

export interface Texts {
  subjectTemplate: string;
  bodyTemplate: string;
  htmlTemplate?: string;
  smsTemplate?: string;
}

export interface Template extends Texts {
  code: string;
  description: string;
  event?: EventType;
  audiences: Audience[];
  /** The staff who hear of it are those who can act on it. */
  staffPermission?: Permission;
  variables: VariableName[];
  enabled: boolean;
}
