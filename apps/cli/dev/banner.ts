import { DEMO_OWNER } from '../../../shared/auth/demo.js';

/** A guest's checkout in the demo store. Only its key changes, because a key names one checkout for good. */
export const demoCheckout = (key: string): string => `mutation {
  checkout(input: {
    idempotencyKey: "${key}"
    email: "guest@example.com"
    lines: [{ sku: "CORK-WAITER", quantity: 2 }]
    shippingAddress: { name: "Guest", line1: "1 Congress Ave", city: "Austin", state: "TX", postalCode: "78701", country: "US" }
    shippingMethod: "ground"
    payment: { method: "test", token: "ok" }
  }) {
    status
    problems { code message field }
    order { number state grandTotal { amount currency } workflowId }
  }
}`;

export function banner(facts: {
  url: string;
  adminUrl: string;
  storefrontUrl: string;
  uiUrl: string;
  folder: string;
  mail: { folder: string; hasSmtp: boolean };
  example?: string;
}): string {
  const body = JSON.stringify({ query: facts.example?.replace(/\s+/g, ' ') });
  const next = facts.example
    ? `Place an order:\n\ncurl -s ${facts.url}/graphql -H 'content-type: application/json' -d '${body}'`
    : 'Load products and settings with "pawl apply FILE".';
  return `
Pawl is ready.

  Storefront        ${facts.storefrontUrl}
  Admin panel       ${facts.adminUrl}
  API and GraphiQL  ${facts.url}/graphql
  Temporal UI       ${facts.uiUrl}
  Sign in           ${DEMO_OWNER.email} / ${DEMO_OWNER.password}
  Data and logs     ${facts.folder} (an API key is in its "env" file)
  Mail and SMS      ${facts.mail.folder} (${facts.mail.hasSmtp ? 'SMS only: mail goes to SMTP_URL' : 'kept as files, not sent'})

${next}

Ctrl-C stops everything.
`;
}
