import { CmsPagesDocument } from '$graphql';
import { loadQuery } from '$lib/api';

export async function load(event) {
  const { cmsPages } = await loadQuery(event, CmsPagesDocument);
  const tag = event.url.searchParams.get('tag');
  return { tag, pages: cmsPages.filter(({ tags }) => !tag || tags.some(({ slug }) => slug === tag)) };
}
