<script lang="ts">
  import { Field, Form } from '$lib/forms';

  let { coupons }: { coupons: string[] } = $props();
</script>

{#if coupons.length > 0}
  <Form action="?/removeCoupon" class="chips">
    {#each coupons as coupon (coupon)}
      <button class="chip" name="coupon" value={coupon} aria-label="Remove the coupon {coupon}">
        {coupon} ×
      </button>
    {/each}
  </Form>
{/if}
<Form action="?/addCoupon" class="stack tight" submit="Apply coupon" secondary reset>
  <Field name="coupon" label="Coupon" autocomplete="off" required />
</Form>
