<script lang="ts">
  import CirclePlus from '@lucide/svelte/icons/circle-plus';
  import Mail from '@lucide/svelte/icons/mail';
  import User from '@lucide/svelte/icons/user';
  import UserCheck from '@lucide/svelte/icons/user-check';
  import UserX from '@lucide/svelte/icons/user-x';
  import { MailCustomerResetDocument, SaveCustomerDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import {
    Button,
    Card,
    DescriptionList,
    Menu,
    PageHeader,
    StatusBadge,
    type MenuItem,
  } from '$lib/components';
  import BuyerTabs from '$lib/customers/BuyerTabs.svelte';
  import { formatLimit, nameOf } from '$lib/customers/format';
  import { act } from '$lib/feedback.svelte';
  import { formatDate, humanize } from '$lib/format';
  import { accountPath, newOrderPath } from '$lib/paths';
  import { can } from '$lib/session';
  import PersonForm from '../PersonForm.svelte';

  let { data } = $props();
  const { person, groups } = $derived(data);
  const title = $derived(person.name ?? person.email);

  const setActive = (active: boolean) =>
    mutate(SaveCustomerDocument, { input: { email: person.email, active } });

  const more: MenuItem[] = $derived([
    {
      label: 'Send a password reset',
      icon: Mail,
      hidden: !person.active,
      onclick: () =>
        act(() => mutate(MailCustomerResetDocument, { email: person.email }), {
          success: 'Reset link requested. At most three are sent in an hour.',
        }),
    },
    {
      label: 'Activate',
      icon: UserCheck,
      hidden: person.active,
      onclick: () => act(() => setActive(true), { success: 'Customer activated' }),
    },
    {
      label: 'Deactivate',
      icon: UserX,
      danger: true,
      hidden: !person.active,
      onclick: () =>
        act(() => setActive(false), {
          confirm: {
            title: `Deactivate ${title}?`,
            message: 'They are signed out, and cannot sign in until you activate them again.',
            action: 'Deactivate',
            danger: true,
          },
          success: 'Customer deactivated',
        }),
    },
  ]);
</script>

{#snippet account()}<a href={accountPath(person.account!)}>{person.account}</a>{/snippet}

<PageHeader {title} icon={User} back={{ href: '/customers/people', label: 'People' }}>
  {#snippet badges()}<StatusBadge status={person.active ? 'active' : 'inactive'} />{/snippet}
  {#if can('orders.create') && person.active}<Button
      icon={CirclePlus}
      href={newOrderPath({ email: person.email, account: person.account ?? '' })}
    >
      Create order
    </Button>{/if}
  {#if can('customers.edit')}
    <PersonForm {person} {groups} />
    <Menu label="More actions" items={more} />
  {/if}
</PageHeader>

<BuyerTabs tab={data.tab} sharedWith={person.account}>
  <div class="split">
    <Card title="Details">
      <DescriptionList
        items={{
          Email: person.email,
          Name: person.name,
          'Mobile phone': person.phone,
          'Own group': nameOf(groups, person.group),
          Joined: formatDate(person.createdAt),
        }}
      />
    </Card>
    <Card title="Account">
      {#if person.account}
        <DescriptionList
          items={{
            'Buys for': account,
            Role: humanize(person.accountRole ?? 'employee'),
            Location: person.location,
            'Spending limit': formatLimit(person.spendingLimit),
          }}
        />
      {:else}
        <p class="muted">They buy for themselves. To change that, add them as a user on an account's page.</p>
      {/if}
    </Card>
  </div>
</BuyerTabs>
