<script lang="ts">
  import { page } from '$app/state';
  import { AgeCheckerPopup, Problems, Refresh, Title } from '$lib/components';
  import { AddressFields, Field, Form } from '$lib/forms';
  import { detourPath, signInPath } from '$lib/paths';

  let { data, form } = $props();

  const { apiKey, popupUrl, mode, minimumAge, check } = $derived(data.gate);
  const session = $derived(form && 'session' in form ? form.session : undefined);
  const token = $derived(check?.status === 'POPUP_REQUIRED' && !session ? check.token : undefined);
  const action = (name: string) => `${detourPath('', page.url)}&/${name}`;
</script>

<div class="narrow card stack">
  <Title text="Are you {minimumAge} or older?" />
  {#if check?.status === 'PENDING'}
    <p class="notice" role="status">Your ID is being reviewed. This page goes on by itself.</p>
    <Refresh seconds={10} />
  {:else}
    <p>This shop is for adults. AgeChecker.Net confirms your age once, and we remember it on this device.</p>
    {#if !form}<Problems problems={check?.problems ?? []} />{/if}
    {#if mode !== 'seamless'}
      <Form action={action('popup')} submit="Verify with AgeChecker.Net">
        {#key session ?? check}
          {#if session || token}<AgeCheckerPopup url={popupUrl} {apiKey} {session} {token} />{/if}
        {/key}
      </Form>
    {/if}
    {#if mode !== 'popup'}
      <Form action={action('details')} submit="Check my details" secondary={mode === 'both'}>
        <AddressFields
          name="input.address"
          legend={mode === 'both' ? 'Or give your details' : 'Your details'}
          countries={data.countries}
        />
        <Field name="input.dateOfBirth" label="Date of birth" type="date" autocomplete="bday" required />
      </Form>
    {/if}
    {#if !data.me}<p>Verified before? <a href={signInPath(page.url)}>Sign in</a></p>{/if}
  {/if}
</div>
