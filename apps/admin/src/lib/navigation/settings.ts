import CreditCard from '@lucide/svelte/icons/credit-card';
import FileChartColumn from '@lucide/svelte/icons/file-chart-column';
import KeyRound from '@lucide/svelte/icons/key-round';
import Mail from '@lucide/svelte/icons/mail';
import Package from '@lucide/svelte/icons/package';
import Percent from '@lucide/svelte/icons/percent';
import Puzzle from '@lucide/svelte/icons/puzzle';
import Receipt from '@lucide/svelte/icons/receipt';
import Scale from '@lucide/svelte/icons/scale';
import ScrollText from '@lucide/svelte/icons/scroll-text';
import Shield from '@lucide/svelte/icons/shield';
import ShoppingCart from '@lucide/svelte/icons/shopping-cart';
import Store from '@lucide/svelte/icons/store';
import TextSearch from '@lucide/svelte/icons/text-search';
import Truck from '@lucide/svelte/icons/truck';
import UserCog from '@lucide/svelte/icons/user-cog';
import Users from '@lucide/svelte/icons/users';
import Warehouse from '@lucide/svelte/icons/warehouse';
import Webhook from '@lucide/svelte/icons/webhook';
import Wine from '@lucide/svelte/icons/wine';
import type { NavItem } from './item';

const viewing = { permission: 'settings.view' };
const managing = { permission: 'staff.manage' };

export const settings: NavItem[] = [
  { ...viewing, section: 'Store', href: '/settings/channels', label: 'Channels', icon: Store },
  {
    section: 'Store',
    href: '/settings/checkout',
    label: 'Checkout',
    icon: ShoppingCart,
    children: [
      {
        ...viewing,
        section: 'Payment',
        href: '/settings/payment-methods',
        label: 'Payment methods',
        icon: CreditCard,
      },
      { ...viewing, section: 'Payment', href: '/settings/fees', label: 'Fees', icon: Receipt },
      {
        ...viewing,
        section: 'Shipping',
        href: '/settings/shipping-methods',
        label: 'Shipping methods',
        icon: Package,
      },
      {
        ...viewing,
        section: 'Shipping',
        href: '/settings/shipping-providers',
        label: 'Shipping providers',
        icon: Truck,
      },
      { ...viewing, section: 'Tax', href: '/settings/tax-rates', label: 'Tax rates', icon: Percent },
      { ...viewing, section: 'Tax', href: '/settings/excise', label: 'Excise tables', icon: Wine },
      {
        permission: 'reports.view',
        section: 'Tax',
        href: '/settings/tax-report',
        label: 'Tax report',
        icon: FileChartColumn,
      },
    ],
  },
  {
    section: 'Store',
    href: '/settings/warehouses',
    label: 'Warehouses',
    icon: Warehouse,
    permission: 'settings.view',
  },
  {
    permission: 'compliance.view',
    section: 'Store',
    href: '/settings/compliance',
    label: 'Compliance',
    icon: Scale,
  },
  {
    permission: 'catalog.view',
    section: 'Store',
    href: '/settings/search',
    label: 'Search',
    icon: TextSearch,
  },
  { ...viewing, section: 'Connections', href: '/settings/notifications', label: 'Notifications', icon: Mail },
  {
    permission: 'webhooks.manage',
    section: 'Connections',
    href: '/settings/webhooks',
    label: 'Webhooks',
    icon: Webhook,
  },
  { ...viewing, section: 'Connections', href: '/settings/extensions', label: 'Extensions', icon: Puzzle },
  {
    section: 'Access',
    href: '/settings/accounts',
    label: 'Accounts',
    icon: UserCog,
    children: [
      { ...managing, href: '/settings/staff', label: 'Staff', icon: Users },
      { ...managing, href: '/settings/roles', label: 'Roles', icon: Shield },
      { ...managing, href: '/settings/api-keys', label: 'API keys', icon: KeyRound },
    ],
  },
  {
    section: 'Access',
    href: '/settings/audit-log',
    label: 'Audit log',
    icon: ScrollText,
    permission: 'audit.view',
  },
];
