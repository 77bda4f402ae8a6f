export const CORE_PERMISSIONS = {
  'catalog.view': 'See disabled products and stock in each warehouse',
  'catalog.edit': 'Save products, prices, stock and QuickLinks',
  'content.view': 'See draft pages, media, menus and tags',
  'content.edit': 'Save pages, media, menus and tags',
  'pricing.view': 'See price lists and promotions',
  'pricing.edit': 'Save price lists and promotions',
  'compliance.view': 'See compliance rules and why they match',
  'compliance.edit': 'Save compliance rules and rebuild their cache',
  'orders.view': 'See every order',
  'orders.create': 'Place orders for buyers',
  'orders.edit': 'Edit, approve, fulfil and cancel orders',
  'orders.release_hold': 'Release an order from a fraud hold',
  'orders.mark_fraud': 'Mark an order as a chargeback, fraud or not fraud',
  'returns.manage': 'Decide claims and returns, and enter them for buyers',
  'payments.capture': 'Capture payments and charge saved cards',
  'payments.refund': 'Refund orders',
  'payments.record': 'Record payments and refunds made offline',
  'credit.adjust': 'Grant and withdraw store credit',
  'reports.view': 'Read the sales and tax reports',
  'import_export.export': 'Export the lists of the admin panel as CSV',
  'commissions.view': 'See sales reps, their rates and every statement',
  'commissions.edit': 'Save sales reps and rates, and give accounts their rep',
  'attention.manage': 'See and resolve what needs attention',
  'customers.view': 'See accounts, customers and their saved cards',
  'customers.edit': 'Save accounts, customers and their cards',
  'settings.view': 'See channels, rates, methods and extensions',
  'settings.edit': 'Save channels, warehouses, rates and methods',
  'extensions.manage': 'Switch, configure and uninstall extensions',
  'webhooks.manage': 'Save webhook endpoints, and see and replay their deliveries',
  'staff.manage': 'Save staff and roles',
  'audit.view': 'Read the audit log',
  'workflows.read': 'Read workflow payloads in the Temporal UI',
} as const;

export type Permission = keyof typeof CORE_PERMISSIONS;

/** Stands for every permission, also those that later versions and extensions add. */
export const ALL_PERMISSIONS = '*';
export const OWNER_ROLE = 'owner';

export const holds = (granted: readonly string[], permission: string): boolean =>
  granted.includes(ALL_PERMISSIONS) || granted.includes(permission);

/** What a token allows: what its user holds, within the token's own limit where it has one. */
export const narrowed = (held: string[], limit: string[] = [ALL_PERMISSIONS]): string[] =>
  limit.includes(ALL_PERMISSIONS) ? held : limit.filter((permission) => holds(held, permission));

export const permissionsOf = (
  roleCodes: string[],
  roles: Array<{ code: string; permissions: string[] }>,
): string[] => [
  ...new Set(roles.filter(({ code }) => roleCodes.includes(code)).flatMap(({ permissions }) => permissions)),
];
