<!-- @component Says what the action did that redirected here with `finish`. -->
<script lang="ts" module>
  export const MESSAGES = {
    approved: 'The order is approved.',
    denied: 'The order is denied and cancelled.',
    edited: 'The order has been changed.',
    claimed: 'We have your claim, and will write once it is decided.',
    returning: 'We have your request. Keep the goods until it is approved.',
    asked: 'We have your request. It takes effect once we approve it.',
    withdrawn: 'Your request is withdrawn.',
    moved: 'Your credit now belongs to the account.',
    password: 'Your password has been changed, and you are signed out everywhere else.',
    cardAdded: 'The card is saved.',
    cardDefault: 'The default card has been changed.',
    cardDeleted: 'The card is deleted.',
    saved: 'The recurring order is saved.',
    paused: 'No orders are placed until you resume.',
    resumed: 'Orders go on from the next date.',
    skipped: 'That date is skipped.',
    cancelled: 'The recurring order is cancelled.',
  };
</script>

<script lang="ts">
  import { page } from '$app/state';

  const message = $derived(new Map(Object.entries(MESSAGES)).get(page.url.searchParams.get('done') ?? ''));
</script>

{#if message && !page.form}<p class="notice success" role="status">{message}</p>{/if}
