/** The processes of a listing that descend from one. */
export const descendantsOf = (pid, all) =>
  all.filter(({ parent }) => parent === pid).flatMap((child) => [child, ...descendantsOf(child.pid, all)]);
