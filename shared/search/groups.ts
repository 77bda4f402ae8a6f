import type { CachedRule, Edition } from '../compliance/cache.js';
import { bars, type Condition } from '../compliance/rules.js';
import type { SearchQuery } from '../strategies/search.js';

/** Stands for guests and for every group that no rule names, so that a new group needs no reindex. */
const ANYONE_ELSE = '*';

const groupConditions = ({ conditions }: CachedRule) =>
  conditions.filter(({ type }) => type === 'customer_group');

const dependsOnGroupAlone = (rule: CachedRule) =>
  groupConditions(rule).length + (JSON.parse(rule.key) as Condition[]).length === rule.conditions.length;

const known = new WeakMap<Edition, Map<string, Set<number>>>();

/** For each group, the slots that are kept out of its searches whoever and wherever its member is. */
function slotsByGroup(edition: Edition): Map<string, Set<number>> {
  if (known.has(edition)) return known.get(edition)!;
  const rules = edition.rules.filter(
    (rule) => dependsOnGroupAlone(rule) && bars({ rule, undecided: false }, 'search'),
  );
  const named = rules.flatMap(groupConditions).map((condition) => condition.customer_group_id as string);
  const appliesTo = (group: string) => (rule: CachedRule) =>
    groupConditions(rule).every(({ customer_group_id: id, negate = false }) => (id === group) !== negate);
  const slots = new Map(
    [...new Set([ANYONE_ELSE, ...named])].map((group) => [
      group,
      new Set(rules.filter(appliesTo(group)).map(({ slot }) => slot)),
    ]),
  );
  known.set(edition, slots);
  return slots;
}

export const visibleGroups = (edition: Edition, slots: number[]): string[] =>
  [...slotsByGroup(edition)]
    .filter(([, barred]) => !slots.some((slot) => barred.has(slot)))
    .map(([group]) => group);

/** Undefined where `visibleGroups` would keep out more than is barred, as it may from a listing. */
export function splitByGroup(
  edition: Edition,
  barredSlots: number[],
  group = ANYONE_ELSE,
): SearchQuery['group'] {
  const groups = slotsByGroup(edition);
  const id = groups.has(group) ? group : ANYONE_ELSE;
  const covered = groups.get(id)!;
  const otherSlots = barredSlots.filter((slot) => !covered.has(slot));
  return otherSlots.length + covered.size === barredSlots.length ? { id, otherSlots } : undefined;
}
