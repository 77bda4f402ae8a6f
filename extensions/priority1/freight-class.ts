export const FREIGHT_CLASSES = [
  '50',
  '55',
  '60',
  '65',
  '70',
  '77.5',
  '85',
  '92.5',
  '100',
  '110',
  '125',
  '150',
  '175',
  '200',
  '250',
  '300',
  '400',
  '500',
] as const;

export const TRAIT = { key: 'ltl_freight_class', name: 'LTL Freight Class' };

/** A product's class, where it has a valid one. An import may have keyed the trait by its name. */
export function freightClassOf(traits: Record<string, string>): string | undefined {
  const given = traits[TRAIT.key] ?? traits[TRAIT.name];
  return FREIGHT_CLASSES.find((freightClass) => Number(freightClass) === Number(given));
}
