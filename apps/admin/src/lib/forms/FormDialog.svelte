<!-- @component A form in a modal or a drawer, which `form.open()` shows. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import type { Snippet } from 'svelte';
  import Button from '$lib/components/Button.svelte';
  import Dialog from '$lib/components/Dialog.svelte';
  import { dismissalOf } from '$lib/components/modal';
  import type { Icon } from '$lib/types';
  import type { FormControl } from './create-form.svelte';
  import Form from './Form.svelte';

  interface Props {
    form: FormControl;
    title: string;
    description?: string;
    action?: string;
    icon?: Icon;
    danger?: boolean;
    drawer?: boolean;
    wide?: boolean;
    readonly?: boolean;
    /** More buttons, at the start of the footer. */
    actions?: Snippet;
    children?: Snippet;
  }
  let {
    form,
    action = 'Save',
    icon = Check,
    danger,
    readonly,
    actions,
    children,
    ...dialog
  }: Props = $props();
  const id = $props.id();
</script>

{#if form.isOpen}
  <Dialog {...dialog} onclose={() => form.close()}>
    <Form {form} {id} {readonly} action={null}>{@render children?.()}</Form>
    {#snippet footer()}
      {#if actions}<div class="row grow">{@render actions()}</div>{/if}
      <Button onclick={() => form.close()}>{readonly ? 'Done' : dismissalOf(action)}</Button>
      {#if !readonly}
        <Button type="submit" form={id} variant={danger ? 'danger' : 'primary'} {icon} busy={form.busy}>
          {action}
        </Button>
      {/if}
    {/snippet}
  </Dialog>
{/if}
