import { ExtensionSettingsDocument } from '$graphql';
import { found, loadQuery } from '$lib/api';

export async function load(event) {
  const { extensions } = await loadQuery(event, ExtensionSettingsDocument);
  return {
    extension: found(
      extensions.find(({ name }) => name === event.params.name),
      'extension',
    ),
  };
}
