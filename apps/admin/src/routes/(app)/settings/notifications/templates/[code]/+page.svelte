<script lang="ts">
  import Mail from '@lucide/svelte/icons/mail';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { ResetNotificationTemplateDocument, UpdateNotificationTemplateDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Badge, Button, Card, CopyText, PageHeader } from '$lib/components';
  import { act } from '$lib/feedback.svelte';
  import { humanize } from '$lib/format';
  import { Checkbox, createForm, Form, TextArea, TextField } from '$lib/forms';
  import { can } from '$lib/session';
  import Preview from './Preview.svelte';

  let { data } = $props();
  const { template } = $derived(data);

  const saved = $derived({
    enabled: template.enabled,
    subjectTemplate: template.subjectTemplate,
    bodyTemplate: template.bodyTemplate,
    htmlTemplate: template.htmlTemplate ?? '',
    smsTemplate: template.smsTemplate ?? '',
  });

  /** Only what was changed, so that the other texts go on following their defaults. An emptied one gets its default back. */
  function changesIn(values: typeof saved) {
    const changed = Object.entries(values).filter(
      ([key, value]) => value !== saved[key as keyof typeof saved],
    );
    return {
      ...Object.fromEntries(changed.map(([key, value]) => [key, value === '' ? null : value])),
      code: template.code,
    };
  }

  const form = createForm({
    values: () => saved,
    submit: (values) => mutate(UpdateNotificationTemplateDocument, { input: changesIn(values) }),
    success: 'Template saved',
  });

  const reset = () =>
    act(() => mutate(ResetNotificationTemplateDocument, { code: template.code }), {
      confirm: {
        title: 'Bring back the default texts?',
        message: 'Your own are lost.',
        action: 'Reset',
        danger: true,
      },
      success: 'Template reset',
    });

  const tagOf = (name: string, fields: string[] | null) =>
    fields ? `{{#${name}}}${fields.map((field) => `{{${field}}}`).join(' ')}{{/${name}}}` : `{{${name}}}`;
</script>

<PageHeader
  title={humanize(template.code)}
  icon={Mail}
  description={template.description}
  back={{ href: '/settings/notifications', label: 'Notifications' }}
>
  {#snippet badges()}{#if template.customized}<Badge tone="info">Customized</Badge>{/if}{/snippet}
  {#if template.customized && can('settings.edit')}<Button icon={Undo2} onclick={reset}>
      Reset to default
    </Button>{/if}
</PageHeader>

<div class="grid" style:--min="420px" style:align-items="start">
  <Card title="Texts">
    <Form {form} readonly={!can('settings.edit')}>
      <TextField name="subjectTemplate" label="Subject" bind:value={form.values.subjectTemplate} />
      <TextArea name="bodyTemplate" label="Body" mono rows={14} bind:value={form.values.bodyTemplate} />
      {#if template.event}
        <TextArea
          name="htmlTemplate"
          label="HTML"
          mono
          hint="Without it, the HTML is made from the body."
          bind:value={form.values.htmlTemplate}
        />
        <TextArea name="smsTemplate" label="SMS" mono bind:value={form.values.smsTemplate} />
        <Checkbox name="enabled" label="Send this message" bind:checked={form.values.enabled} />
      {/if}
    </Form>
  </Card>
  <Preview input={changesIn(form.values)} />
</div>

<Card title="Variables" flush>
  <table class="table" aria-label="Variables">
    <thead><tr><th>Write</th><th>For</th><th>Example</th></tr></thead>
    <tbody>
      {#each template.variables as { name, fields, description, example } (name)}
        <tr>
          <td><CopyText text={tagOf(name, fields)} label={name} /></td>
          <td>{description}</td>
          <td class="muted example">{fields ? 'Repeats for each' : example}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</Card>

<style>
  .example {
    overflow-wrap: anywhere;
  }
</style>
