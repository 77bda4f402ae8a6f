<script lang="ts">
  import { page } from '$app/state';
  import { Title } from '$lib/components';

  const isMissing = $derived(page.status === 404);
</script>

<div class="empty">
  <Title text={isMissing ? 'Page not found' : 'Something went wrong'} />
  <p>{page.error?.message === 'Not Found' ? 'There is nothing at this address.' : page.error?.message}</p>
  <a class="button" href="/products">Browse the shop</a>
</div>
