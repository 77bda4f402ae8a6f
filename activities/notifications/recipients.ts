import type { Db } from '../../shared/db/database.js';
import { NotificationPreference, User } from '../../shared/db/entities/index.js';
import type { StoreSettings } from '../../shared/db/store-settings.js';
import type { StoreEvent } from '../../shared/events/types.js';
import type { Audience, Template } from '../../shared/notifications/types.js';
import type { Medium } from '../../shared/notifications/messages.js';
import { DEFAULT_PREFERENCE, hearsAsStaff, isManager } from '../../shared/notifications/preferences.js';

interface Recipient {
  medium: Medium;
  address: string;
  name?: string;
}

interface Person {
  email: string;
  user?: User;
}

const buyerOf = (event: StoreEvent): { email: string; customerId?: string } | undefined =>
  'customerId' in event.data ? event.data : event.order;

const asPerson = (user: User): Person => ({ email: user.email, user });

/** Reads all the people that a page of events may concern, and gives those of one event and template. */
export async function readRecipients(db: Db, settings: StoreSettings, events: StoreEvent[]) {
  const heardBy = (audience: Audience) =>
    events.filter(({ type }) =>
      settings.notificationTemplates.some(
        ({ event, audiences }) => event === type && audiences.includes(audience),
      ),
    );
  const customerIds = events.flatMap((event) => buyerOf(event)?.customerId ?? []);
  const accounts = heardBy('managers').flatMap(({ order }) => order?.account ?? []);
  const buyers = customerIds.length > 0 ? await db.find(User, { id: customerIds }) : [];
  const members = accounts.length > 0 ? await db.find(User, { account: accounts, active: true }) : [];
  const staff = heardBy('staff').length > 0 ? await db.find(User, { kind: 'staff', active: true }) : [];
  const userId = [...buyers, ...members, ...staff].map(({ id }) => id);
  const preferences = userId.length > 0 ? await db.find(NotificationPreference, { userId }) : [];

  function peopleOf(event: StoreEvent, template: Template, audience: Audience): Person[] {
    if (audience === 'staff')
      return staff.filter((user) => hearsAsStaff(user, settings.roles, template)).map(asPerson);
    if (audience === 'managers')
      return members.filter((user) => user.account === event.order?.account && isManager(user)).map(asPerson);
    const buyer = buyerOf(event);
    return buyer ? [{ email: buyer.email, user: buyers.find(({ id }) => id === buyer.customerId) }] : [];
  }

  return (event: StoreEvent, template: Template): Recipient[] =>
    template.audiences
      .flatMap((audience) => peopleOf(event, template, audience))
      .flatMap(({ email, user }) => {
        const chosen =
          preferences.find((row) => row.userId === user?.id && row.template === template.code) ??
          DEFAULT_PREFERENCE;
        const recipients: Recipient[] = [];
        if (chosen.email) recipients.push({ medium: 'email', address: email, name: user?.name });
        if (chosen.sms && user?.active && user.phone)
          recipients.push({ medium: 'sms', address: user.phone, name: user.name });
        return recipients;
      });
}
