const CHECKOUT = `mutation ($input: CheckoutInput!) {
  checkout(input: $input) { status problems { code message } order { grandTotal { amount } } }
}`;
const PATIENCE_MS = 60_000;

async function sendCheckout(url, input, signal) {
  const response = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: CHECKOUT, variables: { input } }),
    signal,
  });
  const { data, errors } = await response.json();
  if (errors) throw new Error(errors[0].message);
  return data.checkout;
}

/** Resolves once the order is placed at the expected total. */
export async function buy(url, { input, total }) {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  let checkout;
  do checkout = await sendCheckout(url, input, signal);
  while (checkout.status === 'RUNNING');

  const { status, problems, order } = checkout;
  if (status !== 'PLACED') throw new Error(`${status}: ${JSON.stringify(problems)}`);
  if (order.grandTotal.amount !== total)
    throw new Error(`The total is ${order.grandTotal.amount}, not ${total}.`);
}
