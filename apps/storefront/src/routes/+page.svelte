<script lang="ts">
  import { ProductGrid, Title } from '$lib/components';

  let { data } = $props();
</script>

<Title text={data.channel.name} />
<ProductGrid products={data.products.products} />
