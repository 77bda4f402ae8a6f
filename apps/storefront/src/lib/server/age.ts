import { redirect, type RequestEvent } from '@sveltejs/kit';
import { ValidateAgeTokenDocument } from '$graphql';
import { detourPath } from '$lib/paths';
import { ask } from './api';
import { ageCookie } from './cookies';

/** A customer who has passed before gets in by signing in. */
const BEFORE_THE_GATE = ['/age-check', '/sign-in', '/sign-out', '/forgot-password', '/reset-password'];

/** The store-wide gate. It stands before every page, its data and its actions, and the API judges the cookie. */
export async function guardAge(event: RequestEvent): Promise<void> {
  const config = event.locals.shop.ageCheckerConfig;
  if (config?.trigger !== 'store_wide' || config.verified) return;
  const token = ageCookie.get(event);
  const check = token ? (await ask(event, ValidateAgeTokenDocument, { token })).check : undefined;
  if (check?.status === 'VERIFIED' || check?.status === 'NOT_REQUIRED') return;
  if (check?.problems.some(({ code }) => code === 'AGE_NOT_VERIFIED')) ageCookie.delete(event);
  event.locals.ageGate = { ...config, check };
  if (!BEFORE_THE_GATE.includes(event.route.id ?? '')) redirect(303, detourPath('/age-check', event.url));
}
