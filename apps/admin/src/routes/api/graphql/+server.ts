import { proxy } from '$lib/server/api';

export const POST = (event) => proxy(event, '/graphql');
