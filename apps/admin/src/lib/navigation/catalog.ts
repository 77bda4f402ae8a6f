import type { NavItem } from './item';

export const catalog: NavItem[] = [];
