import { ContentTagsDocument } from '$graphql';
import { loadQuery } from '$lib/api';

export const load = (event) => loadQuery(event, ContentTagsDocument);
