import type { Connection } from '@temporalio/client';
import type { Engine } from '../../../shared/runtime/engine.js';
import { GRPC, grpcCodeOf } from '../../../shared/runtime/grpc.js';
import { SEARCH_ATTRIBUTES } from '../../../shared/search-attributes.js';
import { SetupError } from '../../../shared/setup-error.js';

const KEYWORD = 2;
const NOT_ALLOWED = [GRPC.denied, GRPC.unimplemented, GRPC.unauthenticated];
const ATTRIBUTES = SEARCH_ATTRIBUTES.map(({ name }) => name);

/** Without the operator service, as in Temporal Cloud, a query tells whether an attribute exists. */
async function assertSearchAttributes(namespace: string, { workflowService }: Connection): Promise<void> {
  const missing: string[] = [];
  for (const name of ATTRIBUTES) {
    await workflowService.countWorkflowExecutions({ namespace, query: `${name} = "?"` }).catch((error) => {
      if (grpcCodeOf(error) === GRPC.invalidArgument) missing.push(name);
    });
  }
  if (missing.length === 0) return;
  const flags = missing.map((name) => `--sa ${name}=Keyword`).join(' ');
  throw new SetupError(
    `Pawl may not add its search attributes to the namespace. Add them yourself; in Temporal Cloud: tcld namespace search-attributes add -n ${namespace} ${flags}`,
  );
}

export async function addSearchAttributes({ config, logger }: Engine, connection: Connection): Promise<void> {
  const namespace = config.TEMPORAL_NAMESPACE;
  try {
    const { customAttributes } = await connection.operatorService.listSearchAttributes({ namespace });
    const missing = ATTRIBUTES.filter((name) => !(name in customAttributes));
    if (missing.length === 0) return;
    const searchAttributes = Object.fromEntries(missing.map((name) => [name, KEYWORD]));
    await connection.operatorService.addSearchAttributes({ namespace, searchAttributes });
  } catch (err) {
    const code = grpcCodeOf(err);
    if (code === GRPC.alreadyExists) return;
    if (NOT_ALLOWED.includes(code!)) return assertSearchAttributes(namespace, connection);
    logger.warn(
      { err },
      `Could not check the search attributes. The namespace needs these Keywords: ${ATTRIBUTES.join(', ')}`,
    );
  }
}
