import { randomBytes } from 'node:crypto';
import { basicAuth, reject, Simulator } from './server.js';

export const TWILIO = {
  account_sid: `AC${'a'.repeat(32)}`,
  auth_token: 'twilio-token',
  from_number: '+15005550006',
};
export const MESSAGING_SERVICE = `MG${'b'.repeat(32)}`;

/** Twilio's own test numbers. */
const REFUSED = {
  '+15005550001': [21211, "The 'To' number is not a valid phone number"],
  '+15005550002': [21612, 'There is no route to this number'],
  '+15005550003': [21408, 'Permission to send an SMS has not been enabled for the region'],
  '+15005550004': [21610, 'Attempt to send to unsubscribed recipient'],
  '+15005550009': [21614, "The 'To' number is not a mobile number"],
};

const refuse = (code, message, status = 400) => reject(status, { code, message, status });

export const twilioSimulator = () =>
  new Simulator({
    'POST /2010-04-01/Accounts/:account/Messages.json'({ params, headers, form = {} }) {
      const { To, From, MessagingServiceSid, Body } = form;
      if (
        headers.authorization !== basicAuth(params.account, TWILIO.auth_token) ||
        params.account !== TWILIO.account_sid
      )
        refuse(20003, 'Authenticate', 401);
      if (!/^\+\d{7,15}$/.test(To)) refuse(...REFUSED['+15005550001']);
      if (To in REFUSED) refuse(...REFUSED[To]);
      if (!From && MessagingServiceSid !== MESSAGING_SERVICE) refuse(21603, "A 'From' number is required");
      if (From && From !== TWILIO.from_number) refuse(21606, "The 'From' number is not yours");
      if (!Body || Body.length > 1600) refuse(21602, 'The body is missing or too long');
      const sid = `SM${randomBytes(16).toString('hex')}`;
      const status = From ? 'queued' : 'accepted';
      return {
        status: 201,
        json: { sid, status, to: To, body: Body, error_code: null, error_message: null },
      };
    },
  });
