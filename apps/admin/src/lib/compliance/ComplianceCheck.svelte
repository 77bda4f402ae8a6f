<!-- @component How the rules judge a product for a buyer. Without a `product`, it asks for one. -->
<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import { onMount, untrack } from 'svelte';
  import {
    ComplianceGroupsDocument,
    ExplainComplianceDocument,
    type ComplianceGroupsQuery,
    type ExplainComplianceQuery,
  } from '$graphql';
  import { messageOf, query, type Problem } from '$lib/api';
  import { Card } from '$lib/components';
  import AccountField from '$lib/customers/AccountField.svelte';
  import GroupField from '$lib/customers/GroupField.svelte';
  import { Form, SearchPicker, TextField, type FormControl } from '$lib/forms';
  import { searchProducts } from '$lib/pickers';
  import { can, session } from '$lib/session';
  import Explanation from './Explanation.svelte';

  /** The check is made again when `product` or `rules` is another object, as after a save. */
  let { product, rules }: { product?: { slug: string }; rules?: object } = $props();

  const asked = $state({
    slug: null as string | null,
    customerEmail: '',
    account: null as string | null,
    group: null as string | null,
    location: '',
  });
  let groups = $state.raw<ComplianceGroupsQuery['customerGroups']>();
  let explanation = $state.raw<ExplainComplianceQuery['explainCompliance']>();
  let problems = $state.raw<Problem[]>([]);
  let busy = $state(false);
  let latest = 0;

  async function submit() {
    const slug = product?.slug ?? asked.slug;
    if (!slug) return false;
    const turn = ++latest;
    busy = true;
    const answer = await query(ExplainComplianceDocument, { ...asked, slug }).catch(messageOf);
    if (turn !== latest) return true;
    problems =
      typeof answer === 'string' ? [{ code: 'FAILED', message: answer }] : answer.explainCompliance.problems;
    explanation = typeof answer === 'string' || problems.length > 0 ? undefined : answer.explainCompliance;
    busy = false;
    return problems.length === 0;
  }

  // Not `createForm`: this changes nothing, and keeps what was asked.
  const form: FormControl = $derived({ problems, busy, isOpen: false, submit, close() {} });

  $effect(() => {
    void [product, rules];
    untrack(submit);
  });
  // Without them, a group's code is typed.
  onMount(
    () =>
      void query(ComplianceGroupsDocument, { seesCustomers: can('customers.view') }).then(
        (data) => (groups = data.customerGroups),
        () => {},
      ),
  );
</script>

<Card
  title={product ? 'Compliance' : 'Check a product'}
  description="What the rules mean for a buyer in {session().channel
    .name}. With nobody named, that is a guest."
>
  <Form {form} action="Check" icon={Eye}>
    {#if !product}
      <SearchPicker name="slug" label="Product" required search={searchProducts} bind:value={asked.slug} />
    {/if}
    <div class="grid" style:--min="140px">
      <TextField name="location" label="Place" placeholder="US-UT" bind:value={asked.location} />
      <GroupField {groups} bind:value={asked.group} />
      <AccountField name="account" label="Account" bind:value={asked.account} />
      <TextField
        name="customerEmail"
        label="Customer's email"
        type="email"
        bind:value={asked.customerEmail}
      />
    </div>
  </Form>
  {#if explanation}<Explanation {explanation} />{/if}
</Card>
