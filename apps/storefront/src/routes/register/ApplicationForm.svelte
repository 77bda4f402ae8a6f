<script lang="ts">
  import { page } from '$app/state';
  import type { CountriesQuery, ShopQuery } from '$graphql';
  import { AddressFields, Checkbox, Field, Form, IdempotencyKey } from '$lib/forms';
  import { signInPath } from '$lib/paths';

  let { countries, me }: CountriesQuery & Pick<ShopQuery, 'me'> = $props();

  const MAX_ADDRESSES = 20;
  const typed = $derived(page.form?.values);
  const count = $derived(Math.min(Number(typed?.resize ?? typed?.count) || 1, MAX_ADDRESSES));
</script>

<Form action="?/apply" class="card stack loose">
  <IdempotencyKey />
  <input type="hidden" name="count" value={count} />
  <!-- Enter presses a form's first button. -->
  <button hidden>Apply</button>
  <fieldset class="stack">
    <legend>The business</legend>
    <Field name="companyName" label="Company name" autocomplete="organization" required />
    <Field name="taxId" label="Tax ID (optional)" />
    <Checkbox name="taxExempt" label="We ask to be exempt from tax" />
  </fieldset>
  {#each { length: count }, index}
    <AddressFields
      name="locations.{index}.address"
      legend={index ? `Address ${index + 1}` : 'Address'}
      {countries}
    />
  {/each}
  <div class="row">
    {#if count < MAX_ADDRESSES}
      <button class="link" name="resize" value={count + 1} formnovalidate>Add another address</button>
    {/if}
    {#if count > 1}
      <button class="link" name="resize" value={count - 1} formnovalidate>Remove the last address</button>
    {/if}
  </div>
  <fieldset class="stack">
    <legend>You</legend>
    <Field name="contactName" label="Your name" value={me?.name} autocomplete="name" required />
    <Field name="contactPhone" label="Phone (optional)" type="tel" autocomplete="tel" />
    {#if me}
      <p class="muted small">
        Once it is approved, {me.email} buys for the business. Your own cards and store credit stay yours, and any
        recurring orders must be set up anew.
      </p>
    {:else}
      <Field name="email" label="Email" type="email" autocomplete="username" required />
      <Field
        name="password"
        label="Password"
        type="password"
        autocomplete="new-password"
        hint="At least 8 characters."
        required
      />
      <p class="small">Have you shopped here before? <a href={signInPath(page.url)}>Sign in first</a></p>
    {/if}
    <Field name="message" label="Message (optional)" rows={3} />
  </fieldset>
  <button class="button">Apply</button>
</Form>
