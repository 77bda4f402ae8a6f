import { holds } from '../../shared/auth/permissions.js';
import { jsonSchemaOf } from '../../shared/extensions/config.js';
import type { Context } from '../context.js';

/** The pages and widgets that the caller may see in the channel, each with the actions that they may take. */
export function adminViewsFor({ engine, channel, caller }: Context) {
  const isAllowed = ({ permission }: { permission?: string }) =>
    !permission || holds(caller.permissions, permission);
  return engine.extensions
    .filter(({ manifest }) => channel.extensions.has(manifest.name))
    .flatMap(({ manifest: { name, admin_pages = [], admin_widgets = [] } }) =>
      [...admin_pages, ...admin_widgets].filter(isAllowed).map(({ fields = [], actions = [], ...view }) => ({
        ...view,
        extension: name,
        fields,
        actions: actions.filter(isAllowed).map(({ form, danger = false, ...action }) => ({
          ...action,
          danger,
          form: form && jsonSchemaOf(form),
        })),
      })),
    );
}
