<script lang="ts">
  import { goto } from '$app/navigation';
  import { navigating, page } from '$app/state';
  import { isTypedOut } from '$lib/days';
  import { byCode, DateField, SelectField } from '$lib/forms';
  import { session } from '$lib/session';
  import { withChanges } from '$lib/table/url-state';
  import { PRESETS, type Range } from './range';

  let { range }: { range: Range } = $props();

  function change(changes: Record<string, string | null>) {
    // A change that is still loading must not be undone by the next.
    const { searchParams } = navigating.to?.url ?? page.url;
    void goto(`?${withChanges(searchParams, changes)}`, { keepFocus: true, noScroll: true });
  }

  const choose = (days: string | null) =>
    change(
      days === 'custom' ? { days: null, from: range.from, to: range.to } : { days, from: null, to: null },
    );

  const setDay = (name: string) => (day?: string | null) => day && isTypedOut(day) && change({ [name]: day });
</script>

{#if session().myChannels.length > 1}
  <SelectField
    name="channel"
    label="Sales of"
    hideLabel
    empty="All channels"
    options={byCode(session().myChannels)}
    value={page.url.searchParams.get('channel')}
    onchange={(channel) => change({ channel, currency: null })}
  />
{/if}
<SelectField
  name="days"
  label="Period"
  hideLabel
  options={[...PRESETS, { value: 'custom', label: 'Other dates' }]}
  value={range.preset}
  onchange={choose}
/>
{#if range.preset === 'custom'}
  <DateField
    name="from"
    label="From"
    hideLabel
    bind:value={() => page.url.searchParams.get('from'), setDay('from')}
  />
  <DateField
    name="to"
    label="To"
    hideLabel
    bind:value={() => page.url.searchParams.get('to'), setDay('to')}
  />
{/if}
