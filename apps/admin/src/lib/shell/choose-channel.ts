import { readReply } from '$lib/api/reply';
import { act } from '$lib/feedback.svelte';

/** The page is then drawn anew, in that channel. */
export const chooseChannel = (code: string) =>
  act(async () => {
    await readReply(fetch(`/api/channel?${new URLSearchParams({ code })}`, { method: 'POST' }));
    return { problems: [] };
  });
