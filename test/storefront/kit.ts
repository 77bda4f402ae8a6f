import { useWebApp } from '../browser/kit.js';

export { assertAccessible, PNG, refusalOf, submitSignIn, visit } from '../browser/kit.js';

/** `useWebApp` for the storefront. */
export const useStorefront = (options = {}) =>
  useWebApp('storefront', { cookie: 'shop_token', staysOnLoopback: true, reusesPage: true }, options);
