import { MenusDocument } from '$graphql';
import { loadQuery } from '$lib/api';

/** The reference storefront shows these, so they are offered before they exist. */
const STANDARD = ['header', 'footer'];

export async function load(event) {
  const { menus, ...targets } = await loadQuery(event, MenusDocument);
  const codes = new Set([...STANDARD, ...menus.map(({ code }) => code)]);
  return {
    targets,
    menus: [...codes].map((code) => ({
      code,
      isStandard: STANDARD.includes(code),
      items: menus.find((menu) => menu.code === code)?.items ?? [],
    })),
  };
}
