<script lang="ts">
  import { page } from '$app/state';
  import { Done } from '$lib/account';
  import { managesAccount } from '$lib/account/roles';

  let { data, children } = $props();

  const links = $derived(
    [
      { href: '/account', label: 'Overview' },
      { href: '/account/orders', label: 'Orders' },
      { href: '/account/approvals', label: 'Approvals', isHidden: !managesAccount(data.user) },
      { href: '/account/invoices', label: 'Invoices', isHidden: !data.user.account },
      { href: '/account/recurring', label: 'Recurring orders' },
      { href: '/account/returns', label: 'Claims and returns' },
      { href: '/account/payment-methods', label: 'Payment methods' },
      { href: '/account/company', label: 'Company', isHidden: !data.user.account },
      { href: '/account/password', label: 'Password' },
    ].filter(({ isHidden }) => !isHidden),
  );
  const current = $derived(links.findLast(({ href }) => page.url.pathname.startsWith(href)));
</script>

<div class="account">
  <nav aria-label="Account">
    {#each links as link (link.href)}
      <a href={link.href} aria-current={link === current ? 'page' : undefined}>{link.label}</a>
    {/each}
  </nav>
  <div class="stack loose"><Done />{@render children()}</div>
</div>

<style>
  .account {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 1.5rem 3rem;
  }
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem;
    font-size: 0.9rem;
  }
  a {
    padding: 0.4rem 0.7rem;
    border-radius: var(--radius);
    background: var(--tint);
    color: inherit;
    text-decoration: none;
  }
  a[aria-current] {
    background: var(--accent);
    color: white;
  }
  @media (width >= 56rem) {
    .account {
      grid-template-columns: 12rem minmax(0, 52rem);
    }
    nav {
      flex-direction: column;
      font-size: 1rem;
    }
    a:not([aria-current], :hover) {
      background: none;
    }
  }
</style>
