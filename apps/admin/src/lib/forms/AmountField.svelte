<!-- @component An amount in each currency. One that was saved for all of them stays so until it is changed. -->
<script lang="ts">
  import type { AmountSetting } from '$lib/format';
  import { currencies } from '$lib/session';
  import DecimalField from './DecimalField.svelte';
  import type { FieldProps } from './field';
  import FieldGroup from './FieldGroup.svelte';

  interface Props extends FieldProps {
    value: AmountSetting | null;
    placeholder?: string;
  }
  let { value = $bindable(), placeholder, hint, ...field }: Props = $props();

  const amounts = $derived(
    typeof value === 'string'
      ? Object.fromEntries(currencies().map((code) => [code, value as string]))
      : (value ?? {}),
  );

  function set(currency: string, amount: string | null | undefined) {
    const { [currency]: _, ...others } = amounts;
    const next = amount ? { ...others, [currency]: amount } : others;
    value = Object.keys(next).length > 0 ? next : null;
  }
</script>

<FieldGroup {...field}>
  <div class="stack tight">
    <div class="grid" style:--min="110px">
      {#each currencies(...Object.keys(amounts)) as currency (currency)}
        <DecimalField
          name="{field.name}.{currency}"
          label="{field.label} in {currency}"
          hideLabel
          unit={currency}
          placeholder={value ? undefined : placeholder}
          required={field.required && !value}
          bind:value={() => amounts[currency], (amount) => set(currency, amount)}
        />
      {/each}
    </div>
    {#if hint}<p class="muted small">{hint}</p>{/if}
  </div>
</FieldGroup>
