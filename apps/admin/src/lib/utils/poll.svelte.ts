import { invalidateAll } from '$app/navigation';
import { navigating } from '$app/state';

const PAUSE_MS = 1000;

/** Reloads the page's data every second, for as long as something is under way. */
export function reloadWhile(isUnderWay: () => boolean): void {
  const wanted = $derived(isUnderWay());
  $effect(() => {
    if (!wanted) return;
    let isLoading = false;
    const timer = setInterval(async () => {
      // A reload would cancel the navigation.
      if (isLoading || navigating.to) return;
      isLoading = true;
      await invalidateAll().finally(() => (isLoading = false));
    }, PAUSE_MS);
    return () => clearInterval(timer);
  });
}
