<!-- @component Loads the page's data again and again, for as long as it is shown. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { invalidateAll } from '$app/navigation';
  import { page } from '$app/state';

  let { seconds }: { seconds: number } = $props();

  onMount(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const wait = () =>
      (timer = setTimeout(() => invalidateAll().then(() => timer && wait()), seconds * 1000));
    wait();
    return () => {
      clearTimeout(timer);
      timer = undefined;
    };
  });
</script>

<a class="without-js" href={page.url.pathname + page.url.search}>Look again</a>
