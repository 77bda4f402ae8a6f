import { checkConditions } from '../../shared/compliance/check-conditions.js';
import type { Db } from '../../shared/db/database.js';
import { ComplianceRule } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { raiseSettingsVersion } from '../../shared/db/store-settings.js';
import type { ComplianceRuleChange } from '../../shared/store/compliance-input.js';
import type { CommandContext, Handler } from '../commands/context.js';
import { assertDeleted } from '../deleted.js';
import { mergedTexts, patched, required } from '../store/patch.js';

/** The row is the request, so a rebuild that a crash kept from starting is still owed. */
export async function askForRebuild(tx: Db, { full }: { full: boolean }): Promise<void> {
  await tx.execute(
    `update compliance_state set rules_version = rules_version + 1${full ? ', full_version = rules_version + 1' : ''}`,
  );
}

export async function saveComplianceRule(
  { engine, tx }: CommandContext,
  change: ComplianceRuleChange,
): Promise<void> {
  const { code } = change;
  const conditions = change.conditions && (await checkConditions(engine, tx, change.conditions));
  const stored: ComplianceRule = (await tx.findOne(ComplianceRule, { code })) ?? {
    code,
    name: code,
    enabled: true,
    priority: 100,
    // An empty list matches everything, so it has to be meant.
    conditions: required(conditions, 'conditions'),
    enforce: [],
    messages: {},
  };
  await saveRows(tx, ComplianceRule, [
    patched(stored, { ...change, conditions, messages: mergedTexts(stored.messages, change.messages) }),
  ]);
  await askForRebuild(tx, { full: false });
}

export const deleteComplianceRule: Handler<'deleteComplianceRule'> = async ({ tx }, { code }) => {
  await raiseSettingsVersion(tx);
  assertDeleted(await tx.nativeDelete(ComplianceRule, { code }), 'rule', code);
  await askForRebuild(tx, { full: false });
};

export const rebuildComplianceCache: Handler<'rebuildComplianceCache'> = ({ tx }) =>
  askForRebuild(tx, { full: true });
