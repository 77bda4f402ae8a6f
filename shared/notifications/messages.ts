export type Medium = 'email' | 'sms';

export const DELIVERY_KINDS = { email: 'emailDelivery', sms: 'smsDelivery' } as const;

export const SEND_WORKFLOW = 'sendNotificationsWorkflow';

export interface ResetRequest {
  /** Also the batch of its mail. */
  id: string;
  email: string;
  channel: string;
}
export const PASSWORD_RESET_WORKFLOW = 'passwordResetWorkflow';
export const RESET_TEMPLATE = 'password_reset';
export const RESET_LIFETIME_MS = 3_600_000;
