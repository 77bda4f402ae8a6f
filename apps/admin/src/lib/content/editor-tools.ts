import Bold from '@lucide/svelte/icons/bold';
import Columns from '@lucide/svelte/icons/between-vertical-start';
import Rows from '@lucide/svelte/icons/between-horizontal-start';
import Grid2x2X from '@lucide/svelte/icons/grid-2x2-x';
import Heading2 from '@lucide/svelte/icons/heading-2';
import Heading3 from '@lucide/svelte/icons/heading-3';
import Italic from '@lucide/svelte/icons/italic';
import List from '@lucide/svelte/icons/list';
import ListOrdered from '@lucide/svelte/icons/list-ordered';
import Redo from '@lucide/svelte/icons/redo-2';
import Table from '@lucide/svelte/icons/table';
import TextQuote from '@lucide/svelte/icons/text-quote';
import Undo from '@lucide/svelte/icons/undo-2';
import type { ChainedCommands } from '@tiptap/core';
import Image from '@tiptap/extension-image';
import { TableKit } from '@tiptap/extension-table';
import StarterKit from '@tiptap/starter-kit';
import type { Icon } from '$lib/types';

export const EXTENSIONS = [
  StarterKit.configure({
    heading: { levels: [2, 3, 4, 5, 6] },
    link: { openOnClick: false, defaultProtocol: 'https', HTMLAttributes: { target: null, rel: null } },
  }),
  Image.configure({ inline: true }),
  TableKit,
];

/** Tags that the API keeps, and that an edit in the visual editor would flatten. */
export const BEYOND_THE_EDITOR = /<(?:dl|figure|caption|sub|sup|small)>/;

interface Tool {
  label: string;
  icon: Icon;
  run(chain: ChainedCommands): ChainedCommands;
  /** The node or mark that shows the button as pressed. */
  active?: [name: string, attributes?: object];
  /** The node outside which the button is left out. */
  within?: string;
}

const heading = (label: string, icon: Icon, level: 2 | 3): Tool => ({
  label,
  icon,
  run: (chain) => chain.toggleHeading({ level }),
  active: ['heading', { level }],
});

export const TOOLS: Tool[] = [
  { label: 'Undo', icon: Undo, run: (chain) => chain.undo() },
  { label: 'Redo', icon: Redo, run: (chain) => chain.redo() },
  heading('Heading', Heading2, 2),
  heading('Subheading', Heading3, 3),
  { label: 'Bold', icon: Bold, run: (chain) => chain.toggleBold(), active: ['bold'] },
  { label: 'Italic', icon: Italic, run: (chain) => chain.toggleItalic(), active: ['italic'] },
  { label: 'Bulleted list', icon: List, run: (chain) => chain.toggleBulletList(), active: ['bulletList'] },
  {
    label: 'Numbered list',
    icon: ListOrdered,
    run: (chain) => chain.toggleOrderedList(),
    active: ['orderedList'],
  },
  { label: 'Quotation', icon: TextQuote, run: (chain) => chain.toggleBlockquote(), active: ['blockquote'] },
  { label: 'Table', icon: Table, run: (chain) => chain.insertTable({ rows: 3, cols: 2 }) },
  { label: 'Add a row', icon: Rows, run: (chain) => chain.addRowAfter(), within: 'table' },
  { label: 'Add a column', icon: Columns, run: (chain) => chain.addColumnAfter(), within: 'table' },
  { label: 'Remove the table', icon: Grid2x2X, run: (chain) => chain.deleteTable(), within: 'table' },
];
