/** Part of a statement, with a parameter for each `?`. */
export interface Fragment {
  sql: string;
  parameters: unknown[];
}

export const fragment = (sql: string, ...parameters: unknown[]): Fragment => ({ sql, parameters });

export const joined = (parts: Fragment[], separator: string): Fragment => ({
  sql: parts.map(({ sql }) => sql).join(separator),
  parameters: parts.flatMap(({ parameters }) => parameters),
});
