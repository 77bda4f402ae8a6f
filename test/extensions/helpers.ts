import { faults, PROBLEMS } from '../support/client.js';

export const extension = (name, manifest = {}, rest = {}) => ({
  manifest: { name, version: '1.0.0', description: 'For tests.', category: 'other', ...manifest },
  ...rest,
});

/** Switches an extension in the client's channel, and gives the faults. */
export async function setExtension(client, name, enabled, config) {
  const operation = `mutation ($name: String!, $enabled: Boolean!, $config: JSON) {
    setExtension(name: $name, enabled: $enabled, config: $config) { ${PROBLEMS} }
  }`;
  return faults(await client.ask(operation, { name, enabled, config }));
}

export async function stateOf(client, name) {
  const all = await client.ask('{ extensions { name installed enabled config { values secretsSet } } }');
  return all.find((found) => found.name === name);
}
