import { error, type RequestEvent } from '@sveltejs/kit';
import { CountriesDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { readForm } from '$lib/server/form';
import { loadCompany, requestChange, requireManager } from '../../company.server';

/** Undefined for a new one. */
async function loadLocation(event: RequestEvent) {
  requireManager(event);
  if (!event.params.code) return undefined;
  const { locations } = await loadCompany(event);
  return locations.find(({ code }) => code === event.params.code) ?? error(404, 'There is no such location.');
}

export const load = async (event) => ({
  location: await loadLocation(event),
  ...(await ask(event, CountriesDocument)),
});

export const actions = {
  async save(event) {
    const [form, stored] = [await readForm(event), await loadLocation(event)];
    const location = {
      code: stored?.code,
      name: form.text('locations.0.name'),
      address: form.address('locations.0.address'),
      taxExempt: form.checked('taxExempt'),
    };
    return requestChange(event, form, { locations: [location] });
  },

  remove: async (event) =>
    requestChange(event, await readForm(event), { removeLocations: [event.params.code ?? ''] }),
};
