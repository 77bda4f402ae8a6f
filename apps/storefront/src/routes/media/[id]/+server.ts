import { error } from '@sveltejs/kit';
import { callApi } from '$lib/server/api';

const KEPT = ['content-type', 'cache-control'];

/** Pages and products name a picture by its path alone, so the API need not be public. */
export async function GET(event) {
  const answer = await callApi(event, `/media/${encodeURIComponent(event.params.id)}`);
  if (answer.status === 404) error(404, 'There is no such picture.');
  if (!answer.ok) error(503, 'The picture cannot be read just now.');
  return new Response(answer.body, { headers: [...answer.headers].filter(([name]) => KEPT.includes(name)) });
}
