<!-- @component The buttons of a page's or a widget's actions, and the dialogs of those and of its rows'. -->
<script lang="ts" module>
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Play from '@lucide/svelte/icons/play';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import type { Icon } from '$lib/types';
  import type { Action } from './views';

  export function iconOf({ danger, pick, form, row }: Action): Icon {
    if (danger) return Trash;
    if (pick) return ListChecks;
    if (form) return row ? Pencil : Plus;
    return Play;
  }
</script>

<script lang="ts">
  import { mutate } from '$lib/api';
  import { Button } from '$lib/components';
  import { act, toast } from '$lib/feedback.svelte';
  import {
    CheckboxGroup,
    createForm,
    FormDialog,
    SchemaForm,
    type Config,
    type JsonSchema,
  } from '$lib/forms';
  import { NONE } from '$lib/format';
  import { keyedSender } from '$lib/idempotency';
  import type { Option } from '$lib/types';
  import { asMutation, isOffered, rowsAt, valueAt, type Variables, type View } from './views';

  let { view, answer, variables = {} }: { view: View; answer: unknown; variables?: Variables } = $props();

  let current = $state.raw<{ action: Action; fixed: Variables; subject?: string }>();
  let options = $state.raw<Option[]>([]);
  let sendKeyed = keyedSender();

  const send = ({ mutation }: Action, given: Variables) =>
    sendKeyed((idempotencyKey) => mutate(asMutation(mutation), { ...given, idempotencyKey }));

  const form = createForm({
    values: { given: {} as Config },
    submit: ({ given }) => send(current!.action, { ...current!.fixed, ...given }),
    onSuccess: (result) => follow(current!.action, result),
  });

  const picker = createForm({
    values: { chosen: [] as string[] },
    submit({ chosen }) {
      const { mutation, separator } = current!.action.pick!;
      return mutate(asMutation(mutation), {
        ...variables,
        chosen: separator === null ? chosen : chosen.join(separator),
      });
    },
    success: 'Choice saved',
  });

  function follow({ pick, success }: Action, result: unknown) {
    const textAt = (start: unknown, path: string) => String(valueAt(start, path) ?? NONE);
    if (!pick)
      return toast.success(success?.replace(/\{([\w.]+)\}/g, (_, path) => textAt(result, path)) ?? 'Done');
    const rows = rowsAt(result, pick.rows);
    options = rows.map((row) => ({
      value: textAt(row, pick.value),
      label: textAt(row, pick.label),
      detail: pick.detail ? textAt(row, pick.detail) : undefined,
    }));
    picker.open({
      chosen: rows.filter((row) => valueAt(row, pick.checked)).map((row) => textAt(row, pick.value)),
    });
  }

  export async function run(action: Action, row?: unknown) {
    const { label, confirm, danger } = action;
    const subject = row && view.fields[0] ? valueAt(row, view.fields[0].path)?.toString() : undefined;
    const ofRow = Object.entries((action.row ?? {}) as Record<string, string>).map(([name, path]) => [
      name,
      valueAt(row, path),
    ]);

    const fixed: Variables = { ...variables, ...Object.fromEntries(ofRow) };
    current = { action, fixed, subject };
    sendKeyed = keyedSender();
    if (action.form) {
      const fields = Object.entries((action.form as JsonSchema).properties ?? {});
      const start = ([name, field]: (typeof fields)[number]) => [
        name,
        fixed[name] ?? field.default ?? (field.type === 'boolean' ? false : null),
      ];
      return form.open({ given: Object.fromEntries(fields.map(start)) });
    }
    const result = await act(() => send(action, fixed), {
      confirm: confirm ? { title: `${label}?`, message: confirm, action: label, danger } : undefined,
    });
    if (result) follow(action, result);
  }
</script>

{#each view.actions as action, index (index)}
  {#if !action.row && isOffered(action, answer)}
    <Button small={!view.slug} icon={iconOf(action)} onclick={() => run(action)}>{action.label}</Button>
  {/if}
{/each}

{#if current}
  {@const { label, confirm, danger, pick } = current.action}
  <FormDialog
    {form}
    title={label}
    description={confirm ?? current.subject}
    action={label.startsWith('Edit ') ? 'Save' : label}
    {danger}
  >
    <SchemaForm name="" schema={current.action.form} bind:value={form.values.given} />
  </FormDialog>
  <FormDialog form={picker} title={label} description={pick?.hint ?? undefined} wide>
    <CheckboxGroup name="chosen" {label} hideLabel {options} bind:value={picker.values.chosen} />
    {#snippet actions()}
      <Button
        small
        variant="ghost"
        onclick={() => (picker.values.chosen = options.map(({ value }) => value))}
      >
        All
      </Button>
      <Button small variant="ghost" onclick={() => (picker.values.chosen = [])}>None</Button>
    {/snippet}
  </FormDialog>
{/if}
