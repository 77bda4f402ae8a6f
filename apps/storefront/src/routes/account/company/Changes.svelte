<script lang="ts">
  import type { CompanyChangeFragment } from '$graphql';
  import { Status } from '$lib/account';
  import { formatDate } from '$lib/format';
  import { Form } from '$lib/forms';

  let { title, requests }: { title: string; requests: CompanyChangeFragment[] } = $props();

  const onOneLine = (text: string) => text.replaceAll('\n', ', ');
</script>

{#if requests.length > 0}
  <section class="stack">
    <h2>{title}</h2>
    <ul class="card divided">
      {#each requests as { id, status, email, note, createdAt, differences } (id)}
        <li class="stack tight">
          <p class="row spread">
            <span class="muted small">{formatDate(createdAt)} · {email}</span>
            <Status {status} />
          </p>
          <dl class="facts">
            {#each differences.filter(({ current, after }) => current !== after) as { subject, current, after }}
              <dt>{subject}</dt>
              <dd>
                {after ? onOneLine(after) : 'Removed'}
                {#if current}<p class="muted small">Before: {onOneLine(current)}</p>{/if}
              </dd>
            {/each}
          </dl>
          {#if note}<p class="notice">{note}</p>{/if}
          {#if status === 'pending'}
            <Form action="?/withdraw" name={id} class="row">
              <button class="link" name="id" value={id}>Withdraw</button>
            </Form>
          {/if}
        </li>
      {/each}
    </ul>
  </section>
{/if}
