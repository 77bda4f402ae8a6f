import { error, redirect } from '@sveltejs/kit';
import { CmsPageDocument } from '$graphql';
import { ask } from '$lib/server/api';

export async function load(event) {
  if (event.params.slug === 'home') redirect(308, '/');
  const { cmsPage } = await ask(event, CmsPageDocument, event.params);
  return { cmsPage: cmsPage ?? error(404, 'There is no such page.') };
}
