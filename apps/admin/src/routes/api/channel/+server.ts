import { ArrivalDocument } from '$graphql';
import { ask, refusal } from '$lib/server/api';
import { channelCookie, sessionCookie } from '$lib/server/cookies';

export async function POST(event) {
  const code = event.url.searchParams.get('code');
  const arrival = await ask(event, ArrivalDocument, {}, sessionCookie.get(event)).catch(() => undefined);
  const channel = arrival?.myChannels.find((candidate) => candidate.code === code);
  if (!channel) return refusal(400, 'BAD_REQUEST', 'That channel cannot be opened. Reload the page.');
  channelCookie.set(event, channel.code);
  return Response.json(channel);
}
