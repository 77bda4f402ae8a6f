import { z } from 'zod';
import { secret } from '../../extensions/definition.js';
import { link, text } from '../../input/fields.js';
import { VendorError } from '../error.js';
import { isRetryable } from '../http.js';
import { networkCodeOf, retryAfterMs } from '../replies.js';

/** It becomes part of a host name. */
export const awsRegion = z.string().regex(/^[a-z][a-z\d-]{1,39}$/, 'Must be a region, such as us-east-1.');

export const awsSettings = {
  aws_region: awsRegion.describe('Such as `us-east-1`.'),
  aws_access_key_id: text(128).describe("The ID of an IAM user's access key."),
  aws_secret_access_key: secret().describe("That key's secret."),
  base_url: link.optional().describe("Another address than the region's own."),
};

export type AwsSettings = z.output<z.ZodObject<typeof awsSettings>>;

/**
 * For any client of the AWS SDK. Whatever is left out here, the SDK looks for in the environment, in ~/.aws and at
 * the instance metadata address. It would also retry by itself, and so could send a message twice.
 */
export const awsClientOptions = (settings: AwsSettings) => ({
  region: settings.aws_region,
  credentials: { accessKeyId: settings.aws_access_key_id, secretAccessKey: settings.aws_secret_access_key },
  endpoint: settings.base_url,
  ignoreConfiguredEndpointUrls: true,
  maxAttempts: 1,
  retryMode: 'standard',
  defaultsMode: 'standard' as const,
  authSchemePreference: ['sigv4'],
  sigv4aSigningRegionSet: [settings.aws_region],
  disableClockSkewCorrection: false,
  useDualstackEndpoint: false,
  useFipsEndpoint: false,
  userAgentAppId: 'pawl',
  requestHandler: { connectionTimeout: 5000, socketTimeout: 15_000 },
});

interface SdkError extends Error {
  $fault?: string;
  $response?: { statusCode?: number; headers?: Record<string, string> };
}

/** What the SDK threw, as a `VendorError`. Where the service named an error, its `body` is `{ code }`. */
export function awsError(vendor: string, thrown: unknown): VendorError {
  if (thrown instanceof VendorError) return thrown;
  const { name, message, $fault, $response } = thrown as SdkError;
  const status = $response?.statusCode;
  if (!status)
    return new VendorError(`${vendor} could not be reached (${networkCodeOf(thrown) ?? name}).`, {
      retryable: true,
    });
  if (status < 300) return unexpectedReply(vendor);
  return new VendorError(
    `${vendor} answered with status ${status}${$fault ? `: ${name}: ${message}` : '.'}`,
    {
      retryable: isRetryable(status) || /Throttl|RequestTime/.test(name),
      retryAfterMs: retryAfterMs($response.headers?.['retry-after']),
      status,
      body: $fault && { code: name },
    },
  );
}

export const awsCodeOf = ({ body }: VendorError): string => (body as { code?: string })?.code ?? '';

export const unexpectedReply = (vendor: string) =>
  new VendorError(`The reply of ${vendor} is not as expected.`, { retryable: false, status: 200 });
