<!-- @component Makes a form that is sent twice act once. The API remembers a refusal too, so each answer brings a new key. -->
<script lang="ts">
  import { getForm } from './context';

  const form = getForm();
  const key = $derived.by(() => {
    void form.result;
    return crypto.getRandomValues(new Uint32Array(4)).join('-');
  });
</script>

<input type="hidden" name="idempotencyKey" value={key} />
