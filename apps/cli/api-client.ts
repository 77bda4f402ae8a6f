import path from 'node:path';
import { SetupError } from '../../shared/setup-error.js';
import { DEFAULT_DATA_FOLDER, readEnvFile } from './env-file.js';

export interface ApiTarget {
  url: string;
  token: string;
}

/** PAWL_URL, without a slash at its end. */
export function checkedApiUrl(url = ''): string {
  if (/^https?:\/\/./.test(url) && URL.canParse(url)) return url.replace(/\/+$/, '');
  throw new SetupError("Set PAWL_URL to the API's address, such as http://127.0.0.1:4000.");
}

/** From the environment, or else from the running `pawl dev`. Its token is never sent to another server. */
export function findApi(): ApiTarget {
  const { PAWL_URL: url, PAWL_TOKEN: token } = process.env.PAWL_URL
    ? process.env
    : {
        ...readEnvFile(path.join(DEFAULT_DATA_FOLDER, 'env')),
        ...(process.env.PAWL_TOKEN && { PAWL_TOKEN: process.env.PAWL_TOKEN }),
      };
  if (!url || !token)
    throw new SetupError('Set PAWL_URL and PAWL_TOKEN, or start "pawl dev" in this folder.');
  return { url: checkedApiUrl(url), token };
}

interface ApiRequest {
  method?: string;
  headers?: Record<string, string>;
  body?: string | Buffer<ArrayBuffer>;
}

export const requestApi = ({ url, token }: ApiTarget, route: string, request: ApiRequest = {}) =>
  fetch(`${url}${route}`, {
    ...request,
    headers: { ...request.headers, authorization: `Bearer ${token}` },
  }).catch(() => {
    throw new SetupError(`Nothing answers at ${url}. Start Pawl, or check PAWL_URL.`);
  });

/** One field of a JSON answer. An error in it is thrown. */
export async function readAnswer<Value>(
  { url }: ApiTarget,
  response: Response,
  field: string,
): Promise<Value> {
  const { errors, [field]: value } = ((await response.json().catch(() => null)) ?? {}) as {
    errors?: Array<{ message: string; extensions?: { code?: string } }>;
    [field: string]: unknown;
  };
  const [error] = errors ?? [];
  if (error?.extensions?.code === 'UNAUTHENTICATED')
    throw new SetupError(`${url} does not know the token. Check PAWL_TOKEN.`);
  if (error) throw new SetupError(error.message);
  if (!value)
    throw new SetupError(`${url} answered HTTP ${response.status}, and not as Pawl does. Check PAWL_URL.`);
  return value as Value;
}

export async function callApi<Data>(api: ApiTarget, query: string, variables: object = {}): Promise<Data> {
  const response = await requestApi(api, '/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query, variables }),
  });
  return readAnswer(api, response, 'data');
}
