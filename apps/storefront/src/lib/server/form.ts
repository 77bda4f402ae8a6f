import { fail, type RequestEvent } from '@sveltejs/kit';
import type { AddressInput, ProblemFragment } from '$graphql';
import type { FormResult } from '$lib/forms/context';

const SECRET = /password|token/i;

/**
 * A posted `<Form>`. Name each field by its path in the API's input, and a problem appears beside it.
 * An action returns what `refuse`, `done`, `answer` or `keep` gives.
 */
export async function readForm({ request }: RequestEvent) {
  const data = await request.formData().catch(() => new FormData());
  const text = (name: string) => {
    const value = data.get(name);
    return typeof value === 'string' ? value : '';
  };
  const optional = (name: string) => text(name).trim() || undefined;
  const form = text('_form');
  const values = Object.fromEntries(
    [...data.keys()].filter((name) => !SECRET.test(name)).map((name) => [name, text(name)]),
  );
  /** The form shows the problems, and keeps what was typed. */
  const refuse = (problems: ProblemFragment[]) => fail<FormResult>(400, { form, problems, values });
  /** The form shows the message. */
  const done = (message?: string): FormResult => ({ form, problems: [], message });
  return {
    data,
    text,
    optional,
    all: (name: string) => data.getAll(name).filter((value) => typeof value === 'string'),
    checked: (name: string) => data.has(name),
    /** -1 for anything but a whole number, which the API then refuses in its own words. */
    count: (name: string) => (/^\d{1,9}$/.test(text(name).trim()) ? Number(text(name)) : -1),
    address: (name: string): AddressInput => ({
      name: text(`${name}.name`),
      line1: text(`${name}.line1`),
      line2: optional(`${name}.line2`),
      city: text(`${name}.city`),
      county: optional(`${name}.county`),
      state: optional(`${name}.state`),
      postalCode: text(`${name}.postalCode`),
      country: text(`${name}.country`),
    }),
    refuse,
    done,
    /** `refuse` where there are problems, and otherwise `done`. */
    answer: (problems: ProblemFragment[], message?: string) =>
      problems.length > 0 ? refuse(problems) : done(message),
    /** The form goes on to its next step, and keeps what was typed. */
    keep: (): FormResult => ({ form, problems: [], values }),
  };
}

export type PostedForm = Awaited<ReturnType<typeof readForm>>;
