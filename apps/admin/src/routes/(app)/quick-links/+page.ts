import { QuickLinksDocument } from '$graphql';
import { loadQuery } from '$lib/api';

export const load = (event) => loadQuery(event, QuickLinksDocument);
