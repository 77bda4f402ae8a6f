<script lang="ts">
  import Power from '@lucide/svelte/icons/power';
  import Puzzle from '@lucide/svelte/icons/puzzle';
  import Trash from '@lucide/svelte/icons/trash';
  import { SetExtensionDocument, UninstallExtensionDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Badge, Button, Card, DescriptionList, PageHeader } from '$lib/components';
  import { act } from '$lib/feedback.svelte';
  import { humanize } from '$lib/format';
  import { changedSettings, Checkbox, createForm, Form, SchemaForm, type Config } from '$lib/forms';
  import { can, channelNames } from '$lib/session';
  import { manifestOf, tablesOf, titleOf } from '$lib/settings/extensions';
  import SettingTable from '$lib/settings/SettingTable.svelte';

  let { data } = $props();
  const { extension, session } = $derived(data);
  const { name } = $derived(extension);
  const title = $derived(titleOf(extension));
  const manifest = $derived(manifestOf(extension));
  const tables = $derived(tablesOf(extension));
  const omit = $derived(tables.map(({ key }) => key));

  /** Strategies whose settings are kept with what uses them. */
  const SET_UP_AT: Record<string, { href: string; label: string }> = {
    paymentProcess: { href: '/settings/payment-methods', label: 'payment method' },
    shippingCalculator: { href: '/settings/shipping-methods', label: 'shipping method' },
    shippingCarrier: { href: '/settings/shipping-providers', label: 'shipping provider' },
  };
  const elsewhere = $derived([...new Set(manifest.strategies.flatMap(({ kind }) => SET_UP_AT[kind] ?? []))]);
  const pages = $derived(session.adminViews.filter((view) => view.extension === name && view.slug));

  const form = createForm({
    values() {
      const settings = Object.entries(extension.config.values as Config).filter(
        ([key]) => !omit.includes(key),
      );
      return { enabled: extension.enabled, config: Object.fromEntries(settings) };
    },
    submit: ({ enabled, config }) =>
      mutate(SetExtensionDocument, {
        name,
        enabled,
        config: changedSettings(extension.config.values, config),
      }),
    success: 'Extension saved',
  });

  const switchOff = () =>
    act(() => mutate(SetExtensionDocument, { name, enabled: false }), {
      confirm: {
        title: `Switch ${title} off?`,
        message: `It stops working in ${session.channel.name}, and keeps its settings.`,
        action: 'Switch off',
      },
      success: 'Switched off',
    });

  const uninstall = () =>
    act(() => mutate(UninstallExtensionDocument, { name }), {
      confirm: {
        title: `Uninstall ${title}?`,
        message: 'Its settings and secrets are forgotten in every channel.',
        action: 'Uninstall',
        danger: true,
      },
      success: 'Extension uninstalled',
    });

  const listed = (items: string[]) => items.join(', ') || undefined;
</script>

{#snippet pageLinks()}
  {#each pages as { slug, title } (slug)}<div><a href="/extensions/{name}/{slug}">{title}</a></div>{/each}
{/snippet}

<PageHeader
  {title}
  icon={Puzzle}
  description={extension.description}
  back={{ href: '/settings/extensions', label: 'Extensions' }}
>
  {#snippet badges()}<Badge tone={extension.enabled ? 'success' : 'neutral'}>
      {extension.enabled ? 'On' : 'Off'}
    </Badge>{/snippet}
  {#if can('extensions.manage')}
    {#if extension.enabled}<Button icon={Power} onclick={switchOff}>Switch off</Button>{/if}
    {#if extension.installed && extension.channels.length === 0}<Button icon={Trash} onclick={uninstall}>
        Uninstall
      </Button>{/if}
  {/if}
</PageHeader>

<div class="split">
  <Card title="Settings in {session.channel.name}">
    <Form {form} readonly={!can('extensions.manage')}>
      <Checkbox name="name" label="On in this channel" bind:checked={form.values.enabled} />
      {#each elsewhere as { href, label } (href)}
        <p class="muted">Each <a {href}>{label}</a> that uses it has its own settings.</p>
      {/each}
      {#if Object.keys(manifest.config_schema.properties ?? {}).length > omit.length}
        <hr />
        <div class="grid" style:--min="260px">
          <SchemaForm
            schema={manifest.config_schema}
            secretsSet={extension.config.secretsSet}
            {omit}
            bind:value={form.values.config}
          />
        </div>
      {/if}
    </Form>
  </Card>
  <Card title="About">
    <DescriptionList
      items={{
        Code: name,
        Version: extension.version,
        Category: humanize(extension.category),
        'On in': channelNames(extension.channels).join(', ') || 'No channel',
        Provides: listed([...new Set(manifest.strategies.map(({ kind }) => humanize(kind)))]),
        Needs: listed(manifest.depends_on),
        'Cannot be on with': listed(manifest.conflicts_with),
        Permissions: listed(manifest.permissions),
        Pages: pages.length > 0 ? pageLinks : undefined,
      }}
    />
  </Card>
</div>

{#each tables as table (table.key)}<SettingTable {extension} {table} plain={tables.length > 1} />{/each}
