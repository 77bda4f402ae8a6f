import { messageOf } from '../../../shared/errors.js';
import type { Config } from '../../../shared/runtime/config.js';
import type { Engine } from '../../../shared/runtime/engine.js';
import { GRPC, grpcCodeOf } from '../../../shared/runtime/grpc.js';
import { SetupError } from '../../../shared/setup-error.js';

/** The worker's connection gives its cause only as a long text. */
export function cannotReachTemporal(config: Config, error: unknown): SetupError {
  const text = messageOf(error);
  const start = `Cannot reach Temporal at ${config.TEMPORAL_ADDRESS}`;
  if (/unauthenticated|permission.?denied|unauthorized/i.test(text))
    return new SetupError(`${start}: it refuses Pawl. Check TEMPORAL_API_KEY and TEMPORAL_NAMESPACE.`);
  if (/certificate/i.test(text))
    return new SetupError(`${start}: a certificate was not accepted. Check the TEMPORAL_TLS settings.`);
  return new SetupError(`${start}. Start it, or check TEMPORAL_ADDRESS and the TEMPORAL_TLS settings.`);
}

export async function assertNamespace(
  { config, temporal }: Engine,
  { workflowService } = temporal.connection,
) {
  const namespace = config.TEMPORAL_NAMESPACE;
  await workflowService.describeNamespace({ namespace }).catch((error: unknown) => {
    if (grpcCodeOf(error) !== GRPC.notFound) throw cannotReachTemporal(config, error);
    throw new SetupError(`Temporal has no namespace "${namespace}". Create it, or check TEMPORAL_NAMESPACE.`);
  });
}
