import { CommissionRatesDocument } from '$graphql';
import { loadQuery } from '$lib/api';

export async function load(event) {
  const { commissionRates, salesReps, categories } = await loadQuery(event, CommissionRatesDocument);
  return {
    rates: commissionRates.rates,
    reps: salesReps.reps,
    categories: categories.map(({ slug, name }) => ({ code: slug, name })),
  };
}
