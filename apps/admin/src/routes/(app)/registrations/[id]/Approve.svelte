<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { ApproveRegistrationDocument, type AccountRequestFragment } from '$graphql';
  import { mutate } from '$lib/api';
  import { codeOf } from '$lib/catalog/slug';
  import { Button } from '$lib/components';
  import GroupField from '$lib/customers/GroupField.svelte';
  import TermsFields from '$lib/customers/TermsFields.svelte';
  import { Checkbox, createForm, FormDialog, TextArea, TextField } from '$lib/forms';
  import { session } from '$lib/session';

  interface Props {
    request: AccountRequestFragment;
    groups: Array<{ code: string; name: string }>;
  }
  let { request, groups }: Props = $props();

  const form = createForm({
    values: () => ({
      name: request.companyName,
      code: codeOf(request.companyName),
      group: request.requester.group,
      taxExempt: false,
      onTerms: false,
      terms: { netDays: 30, creditLimit: null as string | null, currency: session().channel.currency },
      note: '',
    }),
    submit: ({ onTerms, terms, note, ...input }) =>
      mutate(ApproveRegistrationDocument, {
        id: request.id,
        input: { ...input, terms: onTerms ? terms : null },
        note,
      }),
    success: 'Account opened',
  });
</script>

<Button variant="primary" icon={Check} onclick={() => form.open()}>Approve</Button>

<FormDialog
  {form}
  drawer
  title="Approve this registration?"
  description="This opens an account with {request.email} as its admin."
  action="Open account"
>
  <TextField name="name" label="Name" required bind:value={form.values.name} />
  <div class="grid">
    <TextField name="code" label="Code" required bind:value={form.values.code} />
    <GroupField {groups} bind:value={form.values.group} />
  </div>
  <Checkbox
    name="taxExempt"
    label="Exempt from tax"
    hint={request.application?.taxExempt ? 'They asked for this.' : 'They did not ask for this.'}
    bind:checked={form.values.taxExempt}
  />
  <Checkbox name="onTerms" label="Can buy on terms" bind:checked={form.values.onTerms} />
  {#if form.values.onTerms}<TermsFields bind:terms={form.values.terms} />{/if}
  <TextArea name="note" label="Note" hint="It is mailed to them." bind:value={form.values.note} />
</FormDialog>
