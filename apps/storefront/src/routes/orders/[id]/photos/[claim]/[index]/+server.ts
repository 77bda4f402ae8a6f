import { error } from '@sveltejs/kit';
import { callApi } from '$lib/server/api';
import { guestHeader } from '../../../order.server';

/** Photos have no public address, and the browser does not hold the token. */
export async function GET(event) {
  const path = `/claims/${encodeURIComponent(event.params.claim)}/photos/${Number(event.params.index)}`;
  const photo = await callApi(event, path, { headers: guestHeader(event) });
  if (!photo.ok) error(photo.status, 'The photo cannot be shown.');
  return new Response(photo.body, { headers: { 'content-type': photo.headers.get('content-type')! } });
}
