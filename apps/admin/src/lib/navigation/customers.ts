import Building from '@lucide/svelte/icons/building';
import FilePen from '@lucide/svelte/icons/file-pen';
import FileText from '@lucide/svelte/icons/file-text';
import Handshake from '@lucide/svelte/icons/handshake';
import Headset from '@lucide/svelte/icons/headset';
import PackageX from '@lucide/svelte/icons/package-x';
import Percent from '@lucide/svelte/icons/percent';
import Undo2 from '@lucide/svelte/icons/undo-2';
import User from '@lucide/svelte/icons/user';
import UserPlus from '@lucide/svelte/icons/user-plus';
import Users from '@lucide/svelte/icons/users';
import UsersRound from '@lucide/svelte/icons/users-round';
import ShieldAlert from '@lucide/svelte/icons/shield-alert';
import Wallet from '@lucide/svelte/icons/wallet';
import { session } from '$lib/session';
import type { NavItem } from './item';

export const customers: NavItem[] = [
  {
    href: '/customers',
    label: 'Customers',
    icon: Users,
    children: [
      { href: '/customers/accounts', label: 'Accounts', icon: Building, permission: 'customers.view' },
      { href: '/customers/people', label: 'People', icon: User, permission: 'customers.view' },
      { href: '/customers/groups', label: 'Groups', icon: UsersRound, permission: 'customers.view' },
      {
        section: 'Commissions',
        href: '/customers/sales-reps',
        label: 'Sales reps',
        icon: Handshake,
        permission: 'commissions.view',
      },
      {
        section: 'Commissions',
        href: '/customers/commission-rates',
        label: 'Commission rates',
        icon: Percent,
        permission: 'commissions.view',
      },
      {
        section: 'Commissions',
        href: '/customers/my-statement',
        label: 'My statement',
        icon: FileText,
        when: () => Boolean(session().mySalesRep),
      },
    ],
  },
  {
    href: '/fraud',
    label: 'Customer Service',
    icon: Headset,
    children: [
      { href: '/fraud', label: 'Fraud', icon: ShieldAlert, permission: 'orders.view' },
      { href: '/claims', label: 'Claims', icon: PackageX, permission: 'orders.view' },
      { href: '/returns', label: 'Returns', icon: Undo2, permission: 'orders.view' },
      { href: '/store-credit', label: 'Store credit', icon: Wallet, permission: 'customers.view' },
      { href: '/registrations', label: 'Registrations', icon: UserPlus, permission: 'customers.view' },
      { href: '/pending-changes', label: 'Pending Changes', icon: FilePen, permission: 'customers.view' },
    ],
  },
];
