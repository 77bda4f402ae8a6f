import CirclePlus from '@lucide/svelte/icons/circle-plus';
import FileText from '@lucide/svelte/icons/file-text';
import Repeat from '@lucide/svelte/icons/repeat';
import ShoppingCart from '@lucide/svelte/icons/shopping-cart';
import Stamp from '@lucide/svelte/icons/stamp';
import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
import type { NavItem } from './item';

export const orders: NavItem[] = [
  {
    href: '/orders',
    label: 'Orders',
    icon: ShoppingCart,
    permission: 'orders.view',
    ownLabel: 'All orders',
    children: [
      { href: '/orders/new', label: 'Create order', icon: CirclePlus, permission: 'orders.create' },
      { href: '/orders/approvals', label: 'Pending approvals', icon: Stamp, permission: 'orders.view' },
      { href: '/orders/invoices', label: 'Invoices', icon: FileText, permission: 'orders.view' },
      { href: '/orders/recurring', label: 'Recurring orders', icon: Repeat, permission: 'orders.view' },
      {
        href: '/orders/attention',
        label: 'Needs attention',
        icon: TriangleAlert,
        permission: 'attention.manage',
      },
    ],
  },
];
