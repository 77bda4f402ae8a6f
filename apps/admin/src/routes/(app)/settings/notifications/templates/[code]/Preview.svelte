<script lang="ts">
  import {
    PreviewNotificationTemplateDocument,
    type NotificationTemplateInput,
    type PreviewNotificationTemplateQuery,
  } from '$graphql';
  import { messageOf, query, type Problem } from '$lib/api';
  import { Card } from '$lib/components';
  import { ProblemSummary } from '$lib/forms';

  let { input }: { input: NotificationTemplateInput } = $props();

  const PAUSE_MS = 300;
  let shown = $state.raw<PreviewNotificationTemplateQuery['previewNotificationTemplate']>();
  let problems = $state.raw<Problem[]>([]);

  $effect(() => {
    const variables = { input };
    let isLatest = true;
    const timer = setTimeout(async () => {
      try {
        const { previewNotificationTemplate: preview } = await query(
          PreviewNotificationTemplateDocument,
          variables,
        );
        if (!isLatest) return;
        problems = preview.problems;
        if (problems.length === 0) shown = preview;
      } catch (failure) {
        if (isLatest) problems = [{ code: 'FAILED', message: messageOf(failure) }];
      }
    }, PAUSE_MS);
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  });
</script>

<Card title="Preview" description="With example values, as you type.">
  <ProblemSummary {problems} />
  {#if shown}
    <h3>{shown.subject}</h3>
    <!-- Staff wrote it, so it may run nothing and reach nothing of the panel's. -->
    <iframe title="The mail as HTML" sandbox="" srcdoc={shown.html}></iframe>
    <details>
      <summary>As plain text</summary>
      <pre>{shown.body}</pre>
    </details>
    {#if shown.sms}
      <div class="stack tight">
        <p class="muted small">SMS, {shown.sms.length} characters</p>
        <pre>{shown.sms}</pre>
      </div>
    {/if}
  {:else if problems.length === 0}
    <p class="muted" role="status">Loading…</p>
  {/if}
</Card>

<style>
  iframe {
    width: 100%;
    height: 320px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  summary {
    cursor: pointer;
  }
</style>
