import ScrollText from '@lucide/svelte/icons/scroll-text';
import Warehouse from '@lucide/svelte/icons/warehouse';
import type { NavItem } from './item';

export const settings: NavItem[] = [
  {
    section: 'Store',
    href: '/settings/warehouses',
    label: 'Warehouses',
    icon: Warehouse,
    permission: 'settings.view',
  },
  {
    section: 'Access',
    href: '/settings/audit-log',
    label: 'Audit log',
    icon: ScrollText,
    permission: 'audit.view',
  },
];
