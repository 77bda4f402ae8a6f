import type { ProblemFragment } from '$graphql';
import type { PostedForm } from './form';

/** The lines of `<LineFields>`, less those at zero. `locate` points a problem at the row that it came from. */
export function readLines(form: PostedForm) {
  const rows = [...form.data.keys()]
    .flatMap((name) => /^(lines\.\w+)\.sku$/.exec(name)?.[1] ?? [])
    .filter((row) => form.optional(`${row}.sku`) && form.optional(`${row}.quantity`))
    .filter((row) => form.count(`${row}.quantity`) !== 0);
  function located(problem: ProblemFragment): ProblemFragment {
    if (/^(purchase\.)?lines$/.test(problem.field ?? '') && rows.length === 0)
      return { ...problem, field: 'lines.0.quantity', message: 'Give at least one item a quantity.' };
    const [, index, key] = /lines\.(\d+)\.?(\w*)/.exec(problem.field ?? '') ?? [];
    const row = rows[Number(index)];
    if (!row) return problem;
    return {
      ...problem,
      field: `${row}.${row === 'lines.added' && key !== 'quantity' ? 'sku' : 'quantity'}`,
    };
  }
  return {
    lines: rows.map((row) => ({ sku: form.text(`${row}.sku`), quantity: form.count(`${row}.quantity`) })),
    locate: ({ problems }: { problems: ProblemFragment[] }) => ({ problems: problems.map(located) }),
  };
}
