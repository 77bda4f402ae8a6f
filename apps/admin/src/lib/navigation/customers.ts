import type { NavItem } from './item';

export const customers: NavItem[] = [];
