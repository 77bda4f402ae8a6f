import { useWebApp } from '../browser/kit.js';
import { OWNER } from '../support/store.js';

export { assertAccessible, PNG, refusalOf, submitSignIn, visit } from '../browser/kit.js';

export { download, field, follow, navigate, press, toast } from './actions.js';

/** `useWebApp` for the admin panel, whose `open` signs in as the owner unless it is given a user. */
export function useAdmin(options = {}) {
  const admin = useWebApp('admin', { cookie: 'pawl_session', reusesPage: true }, options);
  const { open, store } = admin;
  return Object.assign(admin, {
    open: (path, user = OWNER) => open(path, user),

    /** A new member of staff who holds just these permissions, for `open`. */
    async staff(name, permissions) {
      const user = { email: `${name}@store.example`, password: `the password of ${name}` };
      await store.owner.apply({ roles: [{ code: name, permissions }], staff: [{ ...user, roles: [name] }] });
      return user;
    },
  });
}
