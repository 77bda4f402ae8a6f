import type { Command, CommandName } from '../../shared/commands/messages.js';
import { refuse } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { deleteCustomerGroup, deleteLocation } from '../accounts/delete.js';
import { resolveAttention } from '../attention/items.js';
import { createApiKey, revokeApiKey } from '../auth/api-keys.js';
import { resetPassword } from '../auth/password-reset.js';
import { updateProfile } from '../auth/profile.js';
import { deleteRole } from '../auth/roles.js';
import { changePassword, signIn, signOut, signUp } from '../auth/sessions.js';
import { signOn, unlinkSignOn } from '../auth/sign-on.js';
import { setDefaultCard, unsaveCard } from '../cards/saved-cards.js';
import { deleteAttribute } from '../catalog/attributes.js';
import { deleteTerm } from '../catalog/terms.js';
import { deleteSalesRep } from '../commissions/save-reps.js';
import { deleteComplianceRule, rebuildComplianceCache } from '../compliance/save-rules.js';
import { contentHandlers } from '../content/index.js';
import { adjustStoreCredit } from '../credit/adjust.js';
import { moveMyCreditToAccount } from '../credit/move.js';
import { runExtensionCommand } from '../extensions/run-command.js';
import { setExtension, uninstallExtension } from '../extensions/switches.js';
import { markOrderFraud } from '../fraud/mark.js';
import { adjustStock } from '../inventory/adjust-stock.js';
import { resendNotification, setNotificationPreference, setPhone } from '../notifications/commands.js';
import { once } from '../once.js';
import { deletePriceList } from '../pricing/save-price-lists.js';
import { recurringHandlers } from '../recurring/commands.js';
import { reindexSearch } from '../search/index.js';
import { applyStore } from '../store/apply-store.js';
import { deleteFee, deleteShippingMethod, deleteShippingProvider } from '../store/delete-methods.js';
import { deleteTaxRate } from '../tax/save-rates.js';
import {
  deleteWebhookEndpoint,
  replayWebhookDelivery,
  rotateWebhookSecret,
  saveWebhookEndpoint,
} from '../webhooks/commands.js';
import { audit } from './audit.js';
import type { Handler } from './context.js';
import { giveUpOnFaults } from './give-up.js';

const HANDLERS: { [Name in CommandName]: Handler<Name> } = {
  adjustStock,
  adjustStoreCredit,
  applyStore,
  changePassword,
  ...contentHandlers,
  createApiKey,
  deleteAttribute,
  deleteComplianceRule,
  deleteCustomerGroup,
  deleteLocation,
  deletePriceList,
  deleteRole,
  deleteSalesRep,
  deleteTaxRate,
  deleteTerm,
  deleteWebhookEndpoint,
  deleteFee,
  deleteShippingMethod,
  deleteShippingProvider,
  markOrderFraud,
  moveMyCreditToAccount,
  rebuildComplianceCache,
  ...recurringHandlers,
  reindexSearch,
  replayWebhookDelivery,
  resendNotification,
  resetPassword,
  revokeApiKey,
  rotateWebhookSecret,
  runExtensionCommand,
  saveWebhookEndpoint,
  setDefaultCard,
  setExtension,
  setNotificationPreference,
  setPhone,
  signIn,
  signOn,
  signOut,
  signUp,
  uninstallExtension,
  unlinkSignOn,
  unsaveCard,
  updateProfile,
  async resolveAttentionItem({ tx, caller }, { id, note }) {
    if ((await resolveAttention(tx, [id], caller, note)) === 0)
      refuse('NOT_FOUND', 'No such item is open.', 'id');
  },
};

export const commandActivities = (engine: Engine) => ({
  runCommand: ({ id, name, input, caller, action = name }: Command) =>
    once(engine.db, `command:${id}`, async (tx) => {
      const result = await (HANDLERS[name] as Handler<CommandName>)({ engine, tx, caller }, input);
      await audit(tx, action, caller, { input, result });
      return result;
    }).catch(giveUpOnFaults),
});
