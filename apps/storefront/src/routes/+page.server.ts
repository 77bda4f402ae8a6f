import { HomeDocument } from '$graphql';
import { ask } from '$lib/server/api';

export const load = (event) => ask(event, HomeDocument);
