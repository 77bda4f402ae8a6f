import { MediaLibraryDocument } from '$graphql';
import { loadList } from '$lib/table';

export const load = (event) => loadList(event, MediaLibraryDocument);
