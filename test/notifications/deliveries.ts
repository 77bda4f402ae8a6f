import { extension } from '../extensions/helpers.js';

/** What `courier` has taken. */
export const texts = [];
export const courier = extension(
  'courier',
  {},
  {
    strategies: {
      smsDelivery: [
        { name: 'courier', send: (sms) => ({ status: 'sent', providerId: `SM${texts.push(sms)}` }) },
      ],
    },
  },
);

/** What `parrot` has rejected, with a reason that quotes the whole mail. */
export const quoted = [];
export const parrot = extension(
  'parrot',
  {},
  {
    strategies: {
      emailDelivery: [
        {
          name: 'parrot',
          send(mail) {
            quoted.push(mail);
            return { status: 'rejected', reason: `Cannot send "${mail.text}"` };
          },
        },
      ],
    },
  },
);
