// Temporal's own declarations import this package, whose types its `exports` hide.
declare module 'ms' {
  export type StringValue = string;
}
