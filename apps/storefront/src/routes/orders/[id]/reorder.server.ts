import type { RequestEvent } from '@sveltejs/kit';
import type { LineInput, ProblemFragment } from '$graphql';
import { raiseCart } from '$lib/server/cart';

/** Tries again without the lines that are refused, and gives their problems. */
export async function reorder(event: RequestEvent, lines: LineInput[]): Promise<ProblemFragment[]> {
  const problems = await raiseCart(event, lines);
  const refused = problems.map(({ field }) => field?.split('.')[1]);
  const rest = lines.filter((_line, index) => !refused.includes(`${index}`));
  if (rest.length === 0 || rest.length === lines.length) return problems;
  return [...problems, ...(await reorder(event, rest))];
}
