import { Channel, Fee } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { refuse } from '../../shared/problems.js';
import type { FeeChange } from '../../shared/store/pricing-input.js';
import { nameTaxCategory } from '../catalog/terms.js';
import type { CommandContext } from '../commands/context.js';
import { assertChannelsExist, patched } from '../store/patch.js';

function assertComplete({ type, amount, percent, unitsPerBox, gramsPerBox }: Fee['rule']): void {
  const needs = (field: string) =>
    refuse('INVALID_INPUT', `Is required for a fee of the type ${type}.`, field);
  if (type !== 'percent' && amount === undefined) needs('amount');
  if (type.endsWith('percent') && percent === undefined) needs('percent');
  if (type === 'per_box' && !unitsPerBox && !gramsPerBox) needs('unitsPerBox');
}

export async function saveFee(
  { tx }: CommandContext,
  { enabled, channels, ...change }: FeeChange,
): Promise<void> {
  const { code } = change;
  assertChannelsExist(await tx.findAll(Channel), channels);
  const stored: Fee = (await tx.findOne(Fee, { code })) ?? {
    code,
    enabled: true,
    channels: [],
    rule: { code, name: code, type: 'flat' },
  };
  const taxCategory = change.taxCategory && (await nameTaxCategory(tx, change.taxCategory));
  const rule = patched(stored.rule, { ...change, taxCategory });
  assertComplete(rule);
  await saveRows(tx, Fee, [patched(stored, { enabled, channels, rule })]);
}
