import { messageOf } from '$lib/api';

const PAUSE_MS = 180;

/** Searches after a pause in the typing, and drops answers that come too late. Undefined text searches nothing. */
export function liveSearch<Hit>(
  text: () => string | undefined,
  find: (text: string) => Promise<Hit[]> | Hit[],
) {
  let state = $state.raw<{ hits: Hit[]; busy?: boolean; error?: string }>({ hits: [] });
  $effect(() => {
    const wanted = text();
    state = { hits: [], busy: wanted !== undefined };
    if (wanted === undefined) return;
    let isLatest = true;
    const timer = setTimeout(async () => {
      const outcome = await Promise.resolve(find(wanted)).then(
        (hits) => ({ hits }),
        (failure) => ({ hits: [], error: messageOf(failure) }),
      );
      if (isLatest) state = outcome;
    }, PAUSE_MS);
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  });
  return {
    get current() {
      return state;
    },
  };
}
