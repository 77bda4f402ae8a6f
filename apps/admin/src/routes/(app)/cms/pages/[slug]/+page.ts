import { CmsPageDocument } from '$graphql';
import { found, loadQuery } from '$lib/api';

export async function load(event) {
  const { cmsPage, tags } = await loadQuery(event, CmsPageDocument, { slug: event.params.slug });
  return { page: found(cmsPage, 'page'), tags };
}
