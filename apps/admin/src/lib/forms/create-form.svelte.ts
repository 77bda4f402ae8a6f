import { invalidateAll } from '$app/navigation';
import { messageOf, type Problem } from '$lib/api';
import { toast } from '$lib/feedback.svelte';

interface Outcome {
  problems: Problem[];
}

interface FormOptions<Values, Result> {
  /** What the form starts with. As a function, it is read again when the page's data changes. */
  values: Values | (() => Values);
  /** Usually a call of `mutate`. It may also return problems of its own. `isNew` unless `open` was given values. */
  submit(values: Values, isNew: boolean): Promise<Result> | Result;
  /** The toast. */
  success?: string;
  /** Runs before the page's data is reloaded. */
  onSuccess?(result: Result, values: Values): unknown;
}

/** What the form components need of a form, whatever its values. */
export interface FormControl {
  readonly problems: Problem[];
  readonly busy: boolean;
  readonly isOpen: boolean;
  submit(): Promise<boolean>;
  close(): void;
}

const copyOf = <T>(value: T) => $state.snapshot(value) as T;

function editable<T>(value: T): T {
  const copy = $state(copyOf(value));
  return copy;
}

export function createForm<Values extends object, Result extends Outcome>(
  options: FormOptions<Values, Result>,
) {
  const initial = () => (typeof options.values === 'function' ? options.values() : options.values) as Values;
  // As text, so that a reload that changes nothing in this form leaves what is being typed.
  const source = $derived(JSON.stringify(initial()));
  let opened = $state.raw<{ given?: Partial<Values> }>();
  let resets = $state(0);
  const values = $derived.by(() => {
    void resets;
    return editable(opened ? (opened.given as Values) : (JSON.parse(source) as Values));
  });
  let problems = $state.raw<Problem[]>([]);
  let busy = $state(false);
  let editing = $state(false);

  return {
    /** Bind fields to these. */
    get values() {
      return values;
    },
    get problems() {
      return problems;
    },
    get busy() {
      return busy;
    },
    get isOpen() {
      return opened !== undefined;
    },
    /** Whether `open` was given values. */
    get editing() {
      return editing;
    },

    /** Opens the form's FormDialog, with these values laid over the first ones. Keys that the form lacks are left out. */
    open(given?: { [Key in keyof Values]?: Values[Key] | null }) {
      const start = Object.entries(initial()).map(([key, value]) => [
        key,
        given?.[key as keyof Values] ?? value,
      ]);
      opened = { given: Object.fromEntries(start) };
      editing = given !== undefined;
      problems = [];
    },

    close() {
      opened = undefined;
      problems = [];
      resets++;
    },

    async submit(): Promise<boolean> {
      if (busy) return false;
      busy = true;
      try {
        const sent = copyOf(values);
        const result = await options.submit(sent, !editing);
        problems = result.problems;
        if (problems.length > 0) return false;
        await options.onSuccess?.(result, sent);
        await invalidateAll();
        this.close();
        if (options.success) toast.success(options.success);
        return true;
      } catch (failure) {
        problems = [{ code: 'FAILED', message: messageOf(failure) }];
        return false;
      } finally {
        busy = false;
      }
    },
  };
}
