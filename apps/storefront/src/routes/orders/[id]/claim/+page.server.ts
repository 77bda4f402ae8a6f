import { redirect, type RequestEvent } from '@sveltejs/kit';
import { SubmitClaimDocument } from '$graphql';
import { ask, callApi } from '$lib/server/api';
import { finish } from '$lib/server/finish';
import { readForm } from '$lib/server/form';
import { readLines } from '$lib/server/lines';
import { canClaim, underOrder } from '../order';
import { checkoutIdOf, guestHeader, loadOrder } from '../order.server';

const MAX_PHOTOS = 10;
const MAX_BYTES = 30 * 2 ** 20;

export async function load(event) {
  const order = await loadOrder(event);
  return canClaim(order) ? { order } : redirect(303, underOrder(event));
}

async function upload(
  event: RequestEvent,
  file: File,
): Promise<{ key?: string; errors?: Array<{ message: string }> }> {
  const path = `/uploads/claim-photos/${encodeURIComponent(event.params.id!)}`;
  const response = await callApi(event, path, { method: 'POST', headers: guestHeader(event), body: file });
  // A proxy's refusal is not JSON.
  return response.json().catch(() => ({}));
}

export const actions = {
  async default(event) {
    const form = await readForm(event);
    const refusePhotos = (message: string) =>
      form.refuse([{ code: 'INVALID_INPUT', field: 'photos', message }]);
    const files = form.data
      .getAll('photos')
      .filter((file): file is File => file instanceof File && file.size > 0);
    if (files.length > MAX_PHOTOS || Number(event.request.headers.get('content-length')) > MAX_BYTES)
      return refusePhotos('Choose at most ten photos, of 30 MB in all.');
    const photos = [];
    for (const file of files) {
      const { key, errors } = await upload(event, file);
      if (!key) return refusePhotos(`${file.name}: ${errors?.[0]?.message ?? 'It could not be uploaded.'}`);
      photos.push(key);
    }

    const { lines, locate } = readLines(form);
    const { result } = await ask(event, SubmitClaimDocument, {
      orderId: event.params.id,
      checkoutId: checkoutIdOf(event),
      idempotencyKey: form.text('idempotencyKey'),
      reason: form.text('reason'),
      description: form.optional('description'),
      lines,
      photos,
    });
    // A repeat's photos get new keys, so the API takes it for other input. The first claim stands.
    const problems = result.problems.filter(({ code }) => code !== 'IDEMPOTENCY_CONFLICT');
    return finish(form, locate({ problems }), underOrder(event), 'claimed');
  },
};
