<!-- @component A card for each widget that the channel's extensions have for this place. Put it in a `stack`. -->
<script lang="ts">
  import { session } from '$lib/session';
  import type { Variables } from './views';
  import Widget from './Widget.svelte';

  interface Props {
    place: 'dashboard' | 'order' | 'account' | 'shippingProvider';
    /** `orderId`, `account` or `provider`. */
    variables?: Variables;
    /** Only this extension's. */
    extension?: string;
  }
  let { place, variables = {}, extension }: Props = $props();

  const views = $derived(
    session().adminViews.filter(
      (view) => view.place === place && (extension ?? view.extension) === view.extension,
    ),
  );
</script>

{#each views as view, index (`${view.extension} ${view.title} ${index}`)}<Widget {view} {variables} />{/each}
