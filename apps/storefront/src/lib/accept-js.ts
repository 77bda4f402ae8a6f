import type { PaymentOptionFragment } from '$graphql';
import { loadScript } from './load-script';

interface AcceptJsConfig {
  api_login_id: string;
  public_client_key: string;
  accept_js_url: string;
}

interface Card {
  cardNumber: string;
  month: string;
  year: string;
  cardCode?: string;
}

interface Reply {
  opaqueData?: { dataValue: string };
  messages: { message: Array<{ text: string }> };
}

declare const Accept: { dispatchData(request: object, done: (reply: Reply) => void): void };

export const acceptJsOf = ({ gateway, clientConfig }: PaymentOptionFragment) =>
  gateway === 'authorize_net' ? (clientConfig as AcceptJsConfig) : undefined;

/** Sends the card from the browser to Authorize.net, for a token that works once. */
export async function tokenize(config: AcceptJsConfig, cardData: Card): Promise<string> {
  await loadScript(config.accept_js_url);
  const authData = { apiLoginID: config.api_login_id, clientKey: config.public_client_key };
  const { opaqueData, messages } = await new Promise<Reply>((resolve) =>
    Accept.dispatchData({ authData, cardData }, resolve),
  );
  if (!opaqueData) throw new Error(messages.message.map(({ text }) => text).join(' '));
  return opaqueData.dataValue;
}
