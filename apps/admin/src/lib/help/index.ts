import { page } from '$app/state';
import { isUnder } from '$lib/paths';
import { access } from './access';
import { accountRequests } from './account-requests';
import { catalog } from './catalog';
import { checkout } from './checkout';
import { connections } from './connections';
import { content } from './content';
import { customers } from './customers';
import { orders } from './orders';
import { personal } from './personal';
import { settings } from './settings';
import type { Help, Language, Topic } from './topic';

const HELP: Help = {
  ...orders,
  ...catalog,
  ...content,
  ...customers,
  ...accountRequests,
  ...settings,
  ...checkout,
  ...connections,
  ...access,
  ...personal,
};
const LONGEST_FIRST = Object.keys(HELP).sort((one, other) => other.length - one.length);

export const helpLanguage = (): Language =>
  page.data.session?.myPreferences.language === 'es' ? 'es' : 'en';

export function pageHelp(): Topic | undefined {
  const route = page.route.id?.replace('/(app)', '') || '/';
  const key = LONGEST_FIRST.find((candidate) => isUnder(route, candidate));
  return key ? HELP[key]?.[helpLanguage()] : undefined;
}
