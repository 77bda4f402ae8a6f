import type { NavItem } from './item';

export const orders: NavItem[] = [];
