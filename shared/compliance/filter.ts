import type { Scope } from '../runtime/scope.js';
import type { CatalogAccess, Viewer } from '../strategies/compliance.js';
import { catalogAccess } from './access.js';
import { rulesFor } from './conditions.js';
import { bars, type Touchpoint } from './rules.js';

/** What a list must leave out for one viewer. A product is affected where the cache has one of the slots set for it. */
export interface ViewerFilter {
  group?: string;
  hiddenSlots: number[];
  unsearchableSlots: number[];
  unpricedSlots: number[];
  access: CatalogAccess[];
}

export const NO_FILTER: ViewerFilter = {
  hiddenSlots: [],
  unsearchableSlots: [],
  unpricedSlots: [],
  access: [],
};

export async function viewerFilter(scope: Scope, viewer: Viewer): Promise<ViewerFilter> {
  const [matches, access] = await Promise.all([
    rulesFor(scope, scope.settings.compliance.rules, viewer),
    catalogAccess(scope, viewer),
  ]);
  const slotsBarring = (touchpoint: Touchpoint) => [
    ...new Set(matches.filter((match) => bars(match, touchpoint)).map(({ rule }) => rule.slot)),
  ];
  return {
    group: viewer.group,
    hiddenSlots: slotsBarring('listing'),
    unsearchableSlots: slotsBarring('search'),
    unpricedSlots: slotsBarring('price'),
    access,
  };
}
