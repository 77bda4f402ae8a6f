import { SvelteMap } from 'svelte/reactivity';
import { UpdateMyProfileDocument } from '$graphql';
import { messageOf, mutate } from '$lib/api';
import { toast } from '$lib/feedback.svelte';
import { session } from '$lib/session';

type Choices = Record<string, boolean>;

const PAUSE_MS = 500;
const changed = new SvelteMap<string, Choices>();
let timer: ReturnType<typeof setTimeout> | undefined;

export const choicesOf = (table: string): Choices =>
  changed.get(table) ?? (session().myPreferences.columnPreferences as Record<string, Choices>)[table] ?? {};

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
