<script lang="ts">
  import BadgePercent from '@lucide/svelte/icons/badge-percent';
  import Plus from '@lucide/svelte/icons/plus';
  import Power from '@lucide/svelte/icons/power';
  import { SavePromotionDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { describeChannels } from '$lib/catalog/choices';
  import { offerColumns, offerFilters } from '$lib/catalog/offers';
  import { Button, PageHeader, type MenuItem } from '$lib/components';
  import { act } from '$lib/feedback.svelte';
  import { editItem } from '$lib/row-actions';
  import { can } from '$lib/session';
  import { DataTable, type Column } from '$lib/table';
  import { describeOffer, type Promotion } from './promotion';
  import PromotionDialog from './PromotionDialog.svelte';

  let { data } = $props();

  let dialog: PromotionDialog;

  const columns: Column<Promotion>[] = [
    { key: 'name', label: 'Name', visibility: 'standard', sortable: false },
    { key: 'coupon', label: 'Coupon', format: 'code' },
    { key: 'offer', label: 'Gives', value: describeOffer, sortable: false },
    {
      key: 'uses',
      label: 'Uses',
      value: ({ uses, usageLimit }) => (usageLimit === null ? `${uses}` : `${uses} of ${usageLimit}`),
      sortable: false,
    },
    {
      key: 'channels',
      label: 'Channels',
      value: ({ channels }) => describeChannels(channels),
      visibility: 'optional',
      sortable: false,
    },
    ...offerColumns<Promotion>(),
  ];

  const toggle = ({ code, enabled }: Promotion) =>
    act(() => mutate(SavePromotionDocument, { input: { code, enabled: !enabled } }), {
      success: `Promotion ${enabled ? 'disabled' : 'enabled'}`,
    });

  const rowActions = (promotion: Promotion): MenuItem[] => [
    editItem('pricing.edit', () => dialog.open(promotion)),
    {
      label: promotion.enabled ? 'Disable' : 'Enable',
      icon: Power,
      permission: 'pricing.edit',
      onclick: () => toggle(promotion),
    },
  ];
</script>

<PageHeader
  title="Promotions"
  icon={BadgePercent}
  description="Coupons, and discounts that apply by themselves."
>
  {#if can('pricing.edit')}
    <Button variant="primary" icon={Plus} onclick={() => dialog.open()}>New promotion</Button>
  {/if}
</PageHeader>

<DataTable
  id="promotions"
  label="Promotions"
  list={data.list}
  {columns}
  {rowActions}
  filters={offerFilters}
  searchPlaceholder="Search by name or coupon"
  onRowClick={(promotion) => dialog.open(promotion)}
  empty="Add a coupon, or a discount for everybody."
/>

<PromotionDialog bind:this={dialog} choices={data.list.data} />
