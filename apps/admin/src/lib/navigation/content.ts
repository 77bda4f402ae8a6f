import FileText from '@lucide/svelte/icons/file-text';
import Images from '@lucide/svelte/icons/images';
import ListTree from '@lucide/svelte/icons/list-tree';
import Tag from '@lucide/svelte/icons/tag';
import type { NavItem } from './item';

const permission = 'content.view';

export const content: NavItem[] = [
  {
    href: '/cms',
    label: 'Content',
    icon: FileText,
    permission,
    ownLabel: 'CMS Pages',
    children: [
      { href: '/cms/media', label: 'Media', icon: Images, permission },
      { href: '/cms/navigation', label: 'Navigation', icon: ListTree, permission },
      { href: '/cms/tags', label: 'Tags', icon: Tag, permission },
    ],
  },
];
