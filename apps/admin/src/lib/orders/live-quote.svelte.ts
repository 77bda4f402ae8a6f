import type { OrderQuoteFragment } from '$graphql';
import type { Problem } from '$lib/api';
import type { FormControl } from '$lib/forms';
import { liveSearch } from '$lib/utils/search.svelte';

export type Quote = NonNullable<OrderQuoteFragment['quote']>;

/** Quotes a form as it is filled in. While `request` gives nothing, there is no quote. */
export function liveQuote<Request extends { shippingMethod: string | null }>(
  request: () => Request | undefined,
  ask: (request: Request) => Promise<OrderQuoteFragment>,
) {
  async function askWithOptions(wanted: Request) {
    const answer = await ask(wanted);
    if (!answer.problems.some(({ field }) => field === 'shippingMethod')) return answer;
    // A method that no longer fits must not hide those that do.
    return { ...(await ask({ ...wanted, shippingMethod: null })), problems: answer.problems };
  }

  let round = $state(0);
  const asked = $derived(request() && JSON.stringify([request(), round]));
  let offers = $state.raw<OrderQuoteFragment>();
  const found = liveSearch(
    () => asked,
    async (text) => [await askWithOptions(JSON.parse(text)[0])],
  );
  const { hits, busy, error } = $derived(found.current);
  const problems: Problem[] = $derived(
    error ? [{ code: 'FAILED', message: error }] : (hits[0]?.problems ?? []),
  );
  $effect(() => {
    if (!asked || hits[0]?.quote) offers = hits[0];
  });

  return {
    /** The last answer that had a quote. It stays on show while the next is asked for, or is refused. */
    get offers() {
      return offers;
    },
    /** Whether that answer is not the one for the form as it stands. */
    get isStale() {
      return Boolean(busy) || problems.length > 0;
    },
    /** For `expectedTotal`: nobody is charged a total other than the one on show. */
    get total() {
      return offers?.quote?.grandTotal.amount;
    },
    refresh: () => void round++,
    /** The form, with the quote's problems beside its own. */
    around: (form: FormControl): FormControl => ({
      get problems() {
        const isNew = ({ message }: Problem) => !form.problems.some((own) => own.message === message);
        return [...form.problems, ...problems.filter(isNew)];
      },
      get busy() {
        return form.busy;
      },
      get isOpen() {
        return form.isOpen;
      },
      submit: () => form.submit(),
      close: () => form.close(),
    }),
  };
}
