import { isGrpcServiceError } from '@temporalio/client';

export const GRPC = {
  invalidArgument: 3,
  notFound: 5,
  alreadyExists: 6,
  denied: 7,
  unimplemented: 12,
  unavailable: 14,
  unauthenticated: 16,
};

/** The status that Temporal answered with. Its client wraps some errors, and not others. */
export function grpcCodeOf(error: unknown): number | undefined {
  if (isGrpcServiceError(error)) return error.code;
  return error instanceof Error ? grpcCodeOf(error.cause) : undefined;
}
