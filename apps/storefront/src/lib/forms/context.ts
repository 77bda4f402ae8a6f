import { createContext, getContext, setContext } from 'svelte';
import type { SvelteSet } from 'svelte/reactivity';
import type { ProblemFragment } from '$graphql';

/** What an action answers a form with. */
export interface FormResult {
  form: string;
  problems: ProblemFragment[];
  values?: Record<string, string>;
  message?: string;
}

/** Changes the data before it is sent. What it throws is shown, and nothing is sent. */
export type Preparation = (data: FormData) => Promise<void>;

export const [getForm, setForm] = createContext<{
  readonly result: FormResult | undefined;
  /** The names of the fields that show their own problems. */
  fields: SvelteSet<string>;
  preparations: Set<Preparation>;
}>();

/** Whether the fields in here may be left empty, whatever they say. */
export const setOptional = (isOptional: boolean) => setContext('optional', isOptional);
export const getOptional = () => getContext<boolean | undefined>('optional') ?? false;
