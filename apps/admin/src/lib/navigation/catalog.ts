import Award from '@lucide/svelte/icons/award';
import BadgePercent from '@lucide/svelte/icons/badge-percent';
import Boxes from '@lucide/svelte/icons/boxes';
import FileUp from '@lucide/svelte/icons/file-up';
import FolderTree from '@lucide/svelte/icons/folder-tree';
import Layers from '@lucide/svelte/icons/layers';
import Link from '@lucide/svelte/icons/link';
import Package from '@lucide/svelte/icons/package';
import ReceiptText from '@lucide/svelte/icons/receipt-text';
import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
import Tags from '@lucide/svelte/icons/tags';
import type { NavItem } from './item';

const organize = { section: 'Organize', permission: 'catalog.view' };
const pricing = { section: 'Pricing', permission: 'pricing.view' };

export const catalog: NavItem[] = [
  {
    href: '/products',
    label: 'Catalog',
    icon: Package,
    permission: 'catalog.view',
    ownLabel: 'Products',
    children: [
      { href: '/inventory', label: 'Inventory', icon: Boxes, permission: 'catalog.view' },
      { href: '/import', label: 'Import', icon: FileUp, permission: 'catalog.edit' },
      { href: '/quick-links', label: 'QuickLinks', icon: Link, permission: 'catalog.view' },
      { ...organize, href: '/categories', label: 'Categories', icon: FolderTree },
      { ...organize, href: '/brands', label: 'Brands', icon: Award },
      { ...organize, href: '/collections', label: 'Collections', icon: Layers },
      { ...organize, href: '/attributes', label: 'Attributes', icon: SlidersHorizontal },
      { ...organize, href: '/traits', label: 'Traits', icon: Tags },
      { ...pricing, href: '/price-lists', label: 'Price lists', icon: ReceiptText },
      { ...pricing, href: '/promotions', label: 'Promotions', icon: BadgePercent },
    ],
  },
];
