import { email, text } from '../input/fields.js';

/** The settings by which a mail extension names a channel's sender. */
export const senderSettings = {
  default_from_email: email
    .regex(/^[!-~]+$/, 'Must be ASCII, with the domain in punycode.')
    .describe("The sender's address, which the vendor must have verified. It replaces `PAWL_MAIL_FROM`."),
  default_from_name: text(100)
    .regex(/^\P{Cc}*$/u, 'Must be one line.')
    .optional()
    .describe("The sender's name."),
};

/** As in a From header. The name is quoted, so that a comma in it starts no second address. */
export const mailbox = (address: string, name?: string): string =>
  name ? `"${name.replace(/["\\]/g, '\\$&')}" <${address}>` : address;
