import type { Needs } from '$lib/session';
import type { Icon } from '$lib/types';

export interface NavItem {
  href: string;
  label: string;
  icon: Icon;
  /** Hides the entry from those who lack it, and forbids them every page under `href`. */
  permission?: Needs;
  /** Hides the entry where it is of no use to this user. */
  when?: () => boolean;
  /** They replace the sidebar while one of them is open. */
  children?: NavItem[];
  /** With children: the name of the entry's own page among them. Without it the entry only leads to the first child. */
  ownLabel?: string;
  /** A heading above this entry and the next ones that have the same. */
  section?: string;
}
