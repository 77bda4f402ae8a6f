import { goto, invalidateAll } from '$app/navigation';
import { messageOf, type Problem } from './api';

const TOAST_MS = 5000;

/** Usually a call of `mutate`. */
export type Work = () => Promise<{ problems: Problem[] }>;

interface Question {
  title: string;
  message?: string;
  /** The button's text, such as "Delete role". */
  action: string;
  danger?: boolean;
}

class Feedback {
  toasts = $state.raw<Array<{ tone: 'success' | 'danger'; message: string }>>([]);
  question = $state.raw<Question & { answer(yes: boolean): void }>();

  dismiss(toast: object) {
    this.toasts = this.toasts.filter((other) => other !== toast);
  }
}
export const feedback = new Feedback();

function show(tone: 'success' | 'danger', message: string) {
  const shown = { tone, message };
  feedback.toasts = [...feedback.toasts.slice(-3), shown];
  setTimeout(() => feedback.dismiss(shown), tone === 'danger' ? 3 * TOAST_MS : TOAST_MS);
}

export const toast = {
  success: (message: string) => show('success', message),
  error: (message: string) => show('danger', message),
};

export const confirm = (question: Question): Promise<boolean> =>
  new Promise((resolve) => {
    feedback.question = {
      ...question,
      answer(yes) {
        feedback.question = undefined;
        resolve(yes);
      },
    };
  });

/** Runs a mutation that has no form: asks first, toasts the outcome and reloads the page's data. Undefined unless it worked. */
export async function act<Result extends { problems: Problem[] }>(
  work: () => Promise<Result>,
  options: { confirm?: Question; success?: string; goto?: string } = {},
): Promise<Result | undefined> {
  if (options.confirm && !(await confirm(options.confirm))) return undefined;
  try {
    const result = await work();
    if (result.problems.length > 0)
      return void toast.error(result.problems.map(({ message }) => message).join(' '));
    await (options.goto ? goto(options.goto, { invalidateAll: true }) : invalidateAll());
    if (options.success) toast.success(options.success);
    return result;
  } catch (failure) {
    return void toast.error(messageOf(failure));
  }
}
