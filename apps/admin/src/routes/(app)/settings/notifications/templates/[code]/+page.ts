import { NotificationTemplatesDocument } from '$graphql';
import { found, loadQuery } from '$lib/api';

export async function load(event) {
  const { notificationTemplates } = await loadQuery(event, NotificationTemplatesDocument);
  return {
    template: found(
      notificationTemplates.find(({ code }) => code === event.params.code),
      'template',
    ),
  };
}
