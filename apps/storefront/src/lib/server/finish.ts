import { redirect } from '@sveltejs/kit';
import type { ProblemFragment } from '$graphql';
import type { MESSAGES } from '$lib/account/Done.svelte';
import type { PostedForm } from './form';

/** Shows the problems, or else redirects, so that a reload repeats nothing. `<Done>` has the words for `done`. */
export function finish(
  form: PostedForm,
  { problems }: { problems: ProblemFragment[] },
  path: string,
  done: keyof typeof MESSAGES,
) {
  if (problems.length > 0) return form.refuse(problems);
  redirect(303, `${path}${path.includes('?') ? '&' : '?'}done=${done}`);
}
