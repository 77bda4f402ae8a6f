import { SvelteMap } from 'svelte/reactivity';
import { UpdateMyProfileDocument } from '$graphql';
import { messageOf, mutate } from '$lib/api';
import { toast } from '$lib/feedback.svelte';
import { session } from '$lib/session';
import type { Column } from './columns';

type Choices = Record<string, boolean>;

const PAUSE_MS = 500;
const changed = new SvelteMap<string, Choices>();
let timer: ReturnType<typeof setTimeout> | undefined;

const choicesOf = (table: string): Choices =>
  changed.get(table) ?? (session().myPreferences.columnPreferences as Record<string, Choices>)[table] ?? {};

export const isShown = <Row>(table: string, { key, visibility }: Column<Row>): boolean =>
  visibility === 'standard' || (choicesOf(table)[key] ?? visibility !== 'optional');

function save() {
  mutate(UpdateMyProfileDocument, { input: { columnPreferences: Object.fromEntries(changed) } })
    .then(({ problems: [problem] }) => problem?.message, messageOf)
    .then((failure) => failure && toast.error(`Your choice of columns was not saved. ${failure}`));
}

export function chooseColumn(table: string, key: string, shown: boolean): void {
  changed.set(table, { ...choicesOf(table), [key]: shown });
  clearTimeout(timer);
  timer = setTimeout(save, PAUSE_MS);
}
