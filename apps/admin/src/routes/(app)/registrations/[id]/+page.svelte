<script lang="ts">
  import UserPlus from '@lucide/svelte/icons/user-plus';
  import AccountRequestPage from '$lib/account-requests/AccountRequestPage.svelte';
  import { AddressLines, Banner, Card, DescriptionList } from '$lib/components';
  import { accountPath } from '$lib/paths';
  import Approve from './Approve.svelte';

  let { data } = $props();
  const { request, groups } = $derived(data);
  const application = $derived(request.application!);
</script>

<AccountRequestPage
  {request}
  noun="Registration"
  icon={UserPlus}
  back={{ href: '/registrations', label: 'Registrations' }}
>
  {#snippet approve()}<Approve {request} {groups} />{/snippet}
  {#snippet banners()}
    {#if request.requester.account}
      <Banner tone="warning" title="The applicant has joined an account since, so this cannot be approved" />
    {:else}
      <Banner title="The email address is not verified">
        <p>Anyone can sign up with any address. Check with the business that this is theirs.</p>
      </Banner>
    {/if}
    {#if request.similarAccounts.length > 0}
      <Banner tone="warning" title="There is an account with this name or tax ID">
        <p class="row">
          {#each request.similarAccounts as { code, name } (code)}<a href={accountPath(code)}>
              {name}
            </a>{/each}
        </p>
        <p>Approving opens a separate account, with no access to that one.</p>
      </Banner>
    {/if}
  {/snippet}

  <Card title="Application">
    <DescriptionList
      items={{
        Company: request.companyName,
        Contact: application.contactName,
        Phone: application.contactPhone,
        'Tax ID': application.taxId,
        'Tax exemption': application.taxExempt ? 'Asked for' : 'Not asked for',
      }}
    />
  </Card>
  <Card title="Locations">
    <div class="grid">
      {#each application.locations as { name, address }, index (index)}
        <div>
          <p class="strong">{name ?? address.city}</p>
          <AddressLines {address} />
        </div>
      {/each}
    </div>
  </Card>
</AccountRequestPage>
