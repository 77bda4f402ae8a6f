import { error } from '@sveltejs/kit';
import { TagDocument } from '$graphql';
import { ask } from '$lib/server/api';

export async function load(event) {
  const { tag, cmsPages } = await ask(event, TagDocument, event.params);
  return { tag: tag ?? error(404, 'There is no such tag.'), cmsPages };
}
