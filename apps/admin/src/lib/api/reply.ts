import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';

export type Operation<Result, Variables> = DocumentTypeDecoration<Result, Variables> & { toString(): string };

export interface Problem {
  code: string;
  message: string;
  field?: string | null;
}

export class ApiError extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : 'Something went wrong.';

export const operationRequest = (operation: { toString(): string }, variables: unknown): RequestInit => ({
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify({ query: operation.toString(), variables }),
});

/** The body of a JSON answer. Any failure is thrown as an `ApiError`. */
export async function readReply<Body>(sending: Promise<Response>): Promise<Body> {
  const response = await sending.catch(() => {
    throw new ApiError('UNAVAILABLE', 'The server cannot be reached. Check your connection, and try again.');
  });
  const body = await response.json().catch(() => undefined);
  const error = body?.errors?.[0];
  if (error) throw new ApiError(error.extensions?.code ?? 'INTERNAL', error.message);
  if (!response.ok || !body)
    throw new ApiError('UNAVAILABLE', `The server answered HTTP ${response.status}.`);
  return body;
}
