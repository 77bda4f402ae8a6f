import { getContext, setContext, untrack } from 'svelte';
import type { Problem } from '$lib/api/reply';

const KEY = Symbol('problems');

/** Gives each problem to the closest field on show: `roles.1` goes to `roles` where nothing is named `roles.1`. */
export class FieldProblems {
  readonly #problems: () => Problem[];
  #names = $state.raw<Array<{ name: string }>>([]);

  constructor(problems: () => Problem[], names: string[] = []) {
    this.#problems = problems;
    this.#names = names.map((name) => ({ name }));
  }

  #ownerOf({ field }: Problem): string | undefined {
    return this.#names
      .map(({ name }) => name)
      .filter((name) => field === name || field?.startsWith(`${name}.`))
      .sort((one, other) => other.length - one.length)[0];
  }

  get unplaced(): Problem[] {
    return this.#problems().filter((problem) => !this.#ownerOf(problem));
  }

  messageFor(name: string): string {
    const own = this.#problems().filter((problem) => this.#ownerOf(problem) === name);
    return [...new Set(own.map(({ message }) => message))].join(' ');
  }

  register(name: string): () => void {
    const entry = { name };
    untrack(() => (this.#names = [...this.#names, entry]));
    // Not at once: while it is being destroyed, a component reads the state from before the update.
    return () => queueMicrotask(() => (this.#names = this.#names.filter((other) => other !== entry)));
  }
}

export const provideProblems = (problems: FieldProblems): FieldProblems => setContext(KEY, problems);

/** For a field: the message of the enclosing form's problems with it. */
export function problemAt(name: () => string): () => string | undefined {
  const problems = getContext<FieldProblems | undefined>(KEY);
  $effect(() => problems?.register(name()));
  return () => problems?.messageFor(name()) || undefined;
}
