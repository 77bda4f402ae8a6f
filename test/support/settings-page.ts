import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format } from 'oxfmt';
import { z } from 'zod';
import { activateExtensions } from '../../shared/extensions/activate.js';
import { jsonSchemaOf, secretKeys } from '../../shared/extensions/config.js';
import { paymentConfigSchema } from '../../shared/payments/method-config.js';
import { StrategyRegistry } from '../../shared/strategies/registry.js';
import { logger } from './logs.js';
import { BUNDLED } from './schema-file.js';

export const SETTINGS_PAGE = fileURLToPath(new URL('../../docs/extension-settings.md', import.meta.url));

const INTRODUCTION = `# Extension settings

<!-- Written by "npm run docs" from the extensions' schemas. Change those, not this page. -->

Every setting of the bundled extensions. A channel's settings go under its \`extensions\` in a
[store file](store-file.md), or to \`setExtension\`. A gateway's or a calculator's go in the \`config\` of the method that
uses it, and a carrier's in that of a [shipping provider](carriers.md#providers). A [secret](extensions.md#config-and-secrets) is stored encrypted and never shown again.`;

const code = (value) => `\`${typeof value === 'string' && value ? value : JSON.stringify(value)}\``;

function typeOf(field) {
  const choices = field.anyOf ?? field.oneOf;
  if (choices) return [...new Set(choices.map(typeOf))].join(' or ');
  if (field.enum) return field.enum.map(code).join(', ');
  if ('const' in field) return code(field.const);
  if (field.type === 'array') return field.items?.type ? `list of ${typeOf(field.items)}` : 'list';
  return { uri: 'URL', email: 'email address' }[field.format] ?? [field.type ?? 'any'].flat().join(' or ');
}

function settingsOf(schema) {
  const secrets = secretKeys(schema);
  const { properties } = jsonSchemaOf(schema);
  return Object.entries(schema.shape).map(([key, field]) => {
    const { success, data } = field.safeParse(undefined);
    return {
      key,
      type: typeOf(properties[key]),
      fallback: !success ? 'required' : data === undefined ? '' : code(data),
      secret: secrets.includes(key) ? 'yes' : '',
      description: properties[key].description ?? '',
    };
  });
}

const OWNERS = {
  paymentProcess: 'payment method with the gateway',
  shippingCalculator: 'shipping method with the calculator',
  shippingCarrier: 'shipping provider with the `carrierCode`',
};

function methodSettings({ kind, strategy }) {
  const isGateway = kind === 'paymentProcess';
  return {
    place: `On a ${OWNERS[kind]} ${code(strategy.name)}`,
    settings: settingsOf(isGateway ? paymentConfigSchema(strategy) : strategy.config),
  };
}

/** Each bundled extension, with its settings grouped by where they are given. */
export async function bundledSettings() {
  const strategies = new StrategyRegistry();
  await activateExtensions(BUNDLED, strategies, logger);
  return BUNDLED.map(({ manifest: { name, description, config_schema = z.object({}) } }) => ({
    name,
    description,
    groups: [
      { place: 'On the channel', settings: settingsOf(config_schema) },
      ...strategies
        .providedBy(name)
        .filter(({ strategy }) => 'config' in strategy)
        .map(methodSettings),
    ].filter(({ settings }) => settings.length > 0),
  })).sort((one, other) => (one.name < other.name ? -1 : 1));
}

const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

const table = ({ place, settings }) =>
  [
    `${place}:\n`,
    row(['Key', 'Type', 'Default', 'Secret', 'Means']),
    row(Array(5).fill('-')),
    ...settings.map(({ key, type, fallback, secret, description }) =>
      row([code(key), type, fallback, secret, description]),
    ),
  ].join('\n');

export async function settingsPage() {
  const sections = (await bundledSettings()).flatMap(({ name, description, groups }) => [
    `## ${name}`,
    description,
    ...(groups.length > 0 ? groups.map(table) : ['It has no settings.']),
  ]);
  const options = JSON.parse(readFileSync('.oxfmtrc.json', 'utf8'));
  return (await format(SETTINGS_PAGE, [INTRODUCTION, ...sections].join('\n\n'), options)).code;
}
