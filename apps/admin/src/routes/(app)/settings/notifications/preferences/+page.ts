import { FindStaffDocument, NotificationChoicesDocument } from '$graphql';
import { loadQuery } from '$lib/api';

export async function load(event) {
  const [{ session }, { staff }] = await Promise.all([event.parent(), loadQuery(event, FindStaffDocument)]);
  const user = staff.users.find(({ id }) => id === event.url.searchParams.get('user')) ?? session.me;
  return {
    staff: staff.users,
    user,
    ...(await loadQuery(event, NotificationChoicesDocument, { userId: user.id })),
  };
}
