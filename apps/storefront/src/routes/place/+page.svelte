<script lang="ts">
  import { Title } from '$lib/components';
  import { Form } from '$lib/forms';

  let { data } = $props();

  const groups = $derived([
    ...data.countries.filter(({ states }) => states.length > 0).reverse(),
    { name: 'Other countries', states: data.countries.filter(({ states }) => states.length === 0) },
  ]);
</script>

<div class="narrow card stack">
  <Title text="Where do we ship to?" />
  <p>Some goods cannot go everywhere. Tell us where you are, and we will say so before you check out.</p>
  <Form submit="Save">
    <label class="field">
      <span>State or country</span>
      <select name="place" value={data.place ?? ''}>
        <option value="">Not chosen</option>
        {#each groups as group}
          <optgroup label={group.name}>
            {#each group.states as { code, name }}<option value={code}>{name}</option>{/each}
          </optgroup>
        {/each}
      </select>
    </label>
  </Form>
</div>
