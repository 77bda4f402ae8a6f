// Accept.js, for a browser. Its tokens are good at the simulated Authorize.net.
import type { AuthorizeNet } from './authorize-net/index.js';
import { Simulator } from './server.js';

export const CARDS = { approved: '4111111111111111', declined: '4000000000000002' };
const CLIENT_KEY = 'public-client-key';

const SCRIPT = `(() => {
  const origin = new URL(document.currentScript.src).origin;
  window.Accept = {
    async dispatchData(request, done) {
      done(await (await fetch(origin + '/token', { method: 'POST', body: JSON.stringify(request) })).json());
    },
  };
})();`;

const refusal = (code: string, text: string) => ({
  messages: { resultCode: 'Error', message: [{ code, text }] },
});

function tokenize(gateway: AuthorizeNet, { authData, cardData }) {
  if (authData.clientKey !== CLIENT_KEY || authData.apiLoginID !== gateway.config.api_login_id)
    return refusal('E_WC_21', 'User authentication failed due to invalid authentication values.');
  if (!Object.values(CARDS).includes(cardData.cardNumber))
    return refusal('E_WC_05', 'Please provide valid credit card number.');
  if (!/^(0[1-9]|1[0-2])$/.test(cardData.month))
    return refusal('E_WC_06', 'Please provide valid expiration month.');
  if (!/^(20)?\d\d$/.test(cardData.year)) return refusal('E_WC_07', 'Please provide valid expiration year.');
  const outcome = cardData.cardNumber === CARDS.declined ? 'decline' : 'approve';
  return {
    opaqueData: {
      dataDescriptor: 'COMMON.ACCEPT.INAPP.PAYMENT',
      dataValue: gateway.issueToken({ outcome, cvv: cardData.cardCode ? 'match' : 'missing' }),
    },
    messages: { resultCode: 'Ok', message: [{ code: 'I_WC_01', text: 'Successful.' }] },
  };
}

export class AcceptJs extends Simulator {
  constructor(readonly gateway: AuthorizeNet) {
    super({
      'GET /Accept.js': () => ({ headers: { 'content-type': 'text/javascript' }, body: SCRIPT }),
      'POST /token': ({ text }) => ({
        headers: { 'access-control-allow-origin': '*' },
        json: tokenize(gateway, JSON.parse(text)),
      }),
    });
  }

  /** A payment method's config, for both the gateway and the script. */
  get config() {
    return { ...this.gateway.config, public_client_key: CLIENT_KEY, accept_js_url: `${this.url}/Accept.js` };
  }
}
