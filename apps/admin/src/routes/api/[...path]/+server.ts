import { proxy, refusal } from '$lib/server/api';
import type { RequestHandler } from './$types';

/** The API's file routes. Its others, such as the codec, are not for a browser with this cookie. */
const DOWNLOADS = /^(exports\/[\w-]+\.csv|claims\/[\w-]+\/photos\/\d+|avatars\/me)$/;
const UPLOADS = /^uploads(\/[\w-]+)+$/;

const proxyFor =
  (paths: RegExp): RequestHandler =>
  (event) =>
    paths.test(event.params.path)
      ? proxy(event, `/${event.params.path}${event.url.search}`)
      : refusal(404, 'BAD_REQUEST', 'There is no such route.');

export const GET = proxyFor(DOWNLOADS);
export const POST = proxyFor(UPLOADS);
