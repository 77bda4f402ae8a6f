<script lang="ts">
  import { Confirm, Records } from '$lib/account';
  import { orderEntry } from '$lib/account/orders';
  import { Title } from '$lib/components';
  import { formatDate, formatMoney, humanize, isZero, plural } from '$lib/format';

  let { data } = $props();
  const { user, myAccount, myOwnStoreCredit: ownCredit, pendingApprovals, overdue } = $derived(data);
  const credit = $derived(data.storeCredit!);

  const REASONS: Record<string, string> = {
    adjustment: 'Adjusted by the shop',
    payment: 'Spent',
    release: 'Given back after a failed checkout',
    transfer: 'Moved to the account',
  };
</script>

<div class="stack tight">
  <Title text="Your account" />
  <p class="muted">{user.name ?? user.email}{myAccount ? `, buying for ${myAccount.name}` : ''}</p>
</div>

{#if pendingApprovals.total > 0}
  <p class="notice warning">
    <a href="/account/approvals">{plural(pendingApprovals.total, 'order')} to approve</a>
  </p>
{/if}
{#if overdue.total > 0}
  <p class="notice danger">
    <a href="/account/invoices?status=overdue">{plural(overdue.total, 'overdue invoice')}</a>
  </p>
{/if}

<div class="tiles">
  <section class="card stack tight">
    <h2 class="eyebrow">Store credit</h2>
    <p class="figure">{formatMoney(credit.balance)}</p>
    <p class="muted small">{myAccount ? 'Shared by all who buy for the account.' : 'Use it at checkout.'}</p>
  </section>
  {#if ownCredit && !isZero(ownCredit)}
    <section class="card stack tight">
      <h2 class="eyebrow">Your own credit</h2>
      <p class="figure">{formatMoney(ownCredit)}</p>
      <p class="muted small">It stays yours, but only the account's credit pays for orders.</p>
      <Confirm label="Move it to the account" action="?/moveCredit" submit="Move {formatMoney(ownCredit)}">
        <p class="small">Your colleagues can then spend it too, and it cannot be moved back.</p>
      </Confirm>
    </section>
  {/if}
  {#if myAccount?.terms}
    {@const { netDays, balance, availableCredit, creditHold } = myAccount.terms}
    <section class="card stack tight">
      <h2 class="eyebrow">Owed on net {netDays} terms</h2>
      <p class="figure">{formatMoney(balance)}</p>
      {#if creditHold}
        <p class="field-error">The account is on hold, and cannot order on terms.</p>
      {:else if availableCredit}
        <p class="muted small">{formatMoney(availableCredit)} is left of the credit limit.</p>
      {/if}
    </section>
  {:else if !myAccount}
    <section class="card stack tight">
      <h2 class="eyebrow">Business account</h2>
      {#if data.applications.total > 0}
        <p>We are looking at your application.</p>
        <a href="/register">See your application</a>
      {:else}
        <p>Do you buy for a business?</p>
        <a href="/register">Apply for a business account</a>
      {/if}
    </section>
  {/if}
</div>

<section class="stack">
  <h2>Recent orders</h2>
  <Records
    entries={data.orders.orders.map((order) => orderEntry(order, user))}
    empty="You have no orders yet."
  />
</section>

{#if credit.entries.length > 0}
  <section class="stack">
    <h2>Recent store credit</h2>
    <Records
      entries={credit.entries.map(({ reason, orderNumber, createdAt, amount }) => ({
        title: REASONS[reason] ?? humanize(reason),
        details: [formatDate(createdAt), orderNumber && `Order ${orderNumber}`],
        amount,
      }))}
    />
  </section>
{/if}

<style>
  .eyebrow {
    font-family: inherit;
  }
  .figure {
    font: 600 1.8rem / 1.2 var(--serif);
  }
</style>
