<script lang="ts">
  import { COUNTRIES, FieldGroup, NumberField, TagsField } from '$lib/forms';
  import type { NO_RULES } from './methods';

  let { rules = $bindable() }: { rules: typeof NO_RULES } = $props();
</script>

<FieldGroup name="eligibility" label="Offer it only where" boxed>
  <div class="grid" style:--min="260px">
    <TagsField
      name="eligibility.countries"
      label="The country is"
      options={COUNTRIES}
      bind:value={rules.countries}
    />
    <TagsField
      name="eligibility.postalCodes"
      label="The postal code starts with"
      bind:value={rules.postalCodes}
    />
    <TagsField
      name="eligibility.states"
      label="The state is"
      placeholder="Such as US-TX"
      bind:value={rules.states}
    />
    <TagsField
      name="eligibility.excludeStates"
      label="The state is not"
      placeholder="Such as US-HI"
      bind:value={rules.excludeStates}
    />
    <NumberField
      name="eligibility.minWeightGrams"
      label="The goods weigh at least (g)"
      min={0}
      bind:value={rules.minWeightGrams}
    />
    <NumberField
      name="eligibility.maxWeightGrams"
      label="The goods weigh at most (g)"
      min={0}
      bind:value={rules.maxWeightGrams}
    />
  </div>
</FieldGroup>
