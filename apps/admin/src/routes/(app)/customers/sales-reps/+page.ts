import { SalesRepsDocument } from '$graphql';
import { loadQuery } from '$lib/api';

export const load = async (event) => (await loadQuery(event, SalesRepsDocument)).salesReps;
