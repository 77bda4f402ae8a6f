<script lang="ts">
  import ChannelsField from '$lib/catalog/ChannelsField.svelte';
  import { describeChannels } from '$lib/catalog/choices';
  import ComplianceCheck from '$lib/compliance/ComplianceCheck.svelte';
  import { Badge, Banner, DescriptionList, PageHeader } from '$lib/components';
  import RichText from '$lib/content/RichText.svelte';
  import { humanize } from '$lib/format';
  import { Checkbox, refuse, TextArea, TextField } from '$lib/forms';
  import { can, session } from '$lib/session';
  import { STATUS_TONES, statusOf } from '../status';
  import Images from './Images.svelte';
  import Organization from './Organization.svelte';
  import { repeatedKey, traitChanges, traitRows, type Trait } from './product';
  import Section from './Section.svelte';
  import Stock from './Stock.svelte';
  import TraitsField from './TraitsField.svelte';
  import Variants from './Variants.svelte';

  let { data } = $props();

  const { product, choices } = $derived(data);
  const { slug } = $derived(product);
  const channels = $derived(product.channels ?? []);
  const status = $derived(statusOf(product));

  const unpriced = $derived(
    session().myChannels.filter(
      ({ code, currency }) =>
        (channels.length === 0 || channels.includes(code)) &&
        !product.variants.some(
          ({ enabled, pricing }) =>
            enabled && pricing?.currencies.some((price) => price.currency === currency),
        ),
    ),
  );

  function changeTraits({ traits }: { traits: Trait[] }) {
    const repeated = repeatedKey(traits);
    return repeated
      ? refuse('traits', `"${repeated}" is listed twice.`)
      : { traits: traitChanges(product.traits, traits) };
  }
</script>

<PageHeader title={product.name} back={{ href: '/products', label: 'Products' }}>
  {#snippet badges()}<Badge tone={STATUS_TONES[status]}>{humanize(status)}</Badge>{/snippet}
</PageHeader>

{#if product.enabled && unpriced.length > 0}
  <Banner tone="warning" title="It cannot be bought in {unpriced.map(({ name }) => name).join(' or ')}">
    No variant for sale has a price in {[...new Set(unpriced.map(({ currency }) => currency))].join(' or ')}.
  </Banner>
{/if}

{#snippet rich()}<RichText html={product.descriptionHtml} />{/snippet}

<div class="split">
  <div class="stack">
    <Section
      title="Details"
      {slug}
      values={{ name: product.name, description: product.description ?? '' }}
      change={({ name, description }) => ({ name, description: description || null })}
    >
      <DescriptionList
        items={{ Name: product.name, Slug: slug, Description: product.descriptionHtml && rich }}
      />
      {#snippet fields(values)}
        <TextField name="name" label="Name" required bind:value={values.name} />
        <TextArea
          name="description"
          label="Description"
          hint="Plain text or HTML."
          rows={12}
          bind:value={values.description}
        />
      {/snippet}
    </Section>
    <Variants {product} {choices} />
    <Stock {product} warehouses={choices.inventoryWarehouses} />
    <Images {product} />
  </div>

  <div class="stack">
    <Section
      title="Availability"
      {slug}
      values={{ enabled: product.enabled, listed: product.listed, channels }}
      change={(values) => values}
    >
      <DescriptionList
        items={{
          'For sale': product.enabled ? 'Yes' : 'No',
          Listed: product.listed ? 'Yes' : 'No',
          Channels: describeChannels(channels),
        }}
      />
      {#snippet fields(values)}
        <Checkbox name="enabled" label="For sale" bind:checked={values.enabled} />
        <Checkbox name="listed" label="Shown in lists and search" bind:checked={values.listed} />
        <ChannelsField bind:value={values.channels} />
      {/snippet}
    </Section>
    <Organization {product} {choices} />
    <Section title="Traits" {slug} values={{ traits: traitRows(product.traits) }} change={changeTraits}>
      {#if product.traits.length > 0}
        <DescriptionList
          items={Object.fromEntries(
            product.traits.map(({ key, name, value }) => [name === key ? key : `${name} (${key})`, value]),
          )}
        />
      {:else}
        <p class="muted">No traits yet.</p>
      {/if}
      {#snippet fields(values)}<TraitsField bind:value={values.traits} />{/snippet}
    </Section>
  </div>
</div>

{#if can('compliance.view')}<ComplianceCheck {product} />{/if}
