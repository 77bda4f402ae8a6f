import { VendorError, withRetries, type z } from 'pawl/extension';
import { type Context, endpoint } from './config.js';
import { envelope } from './replies.js';

const NO_CONNECTION = new Set(['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'UND_ERR_CONNECT_TIMEOUT']);

/** No connection was made, so the gateway cannot have seen the request. */
export class NotSent extends Error {}

/** The gateway answered the call with an error. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    text: string,
  ) {
    super(`Authorize.net answered ${code}: ${text}`);
  }
}

export interface Call {
  name: string;
  /** The gateway refuses keys that are out of its schema's order, at any depth. */
  fields?: object;
  /** A card token in `fields`, to be kept out of messages. */
  token?: string;
}

export const isRefusal = (error: unknown, code: string): boolean =>
  error instanceof Refusal && error.code === code;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Sends a call once. A refusal comes back beside the reply, which may hold a verdict all the same. */
export async function send({ name, fields, token }: Call, context: Context) {
  const { api_login_id, transaction_key } = context.config;
  const merchantAuthentication = { name: api_login_id, transactionKey: transaction_key };
  const body = await post(JSON.stringify({ [name]: { merchantAuthentication, ...fields } }), context);

  const reply = read(envelope, parseJson(body));
  const [{ code, text }] = reply.messages.message;
  if (reply.messages.resultCode === 'Ok') return { reply };
  // A schema error quotes the value that it did not like.
  return { reply, refusal: new Refusal(code, without([transaction_key, token], text)) };
}

/** Sends a call once, and throws unless it succeeded. */
export async function ask<Reply>(call: Call, schema: z.ZodType<Reply>, context: Context): Promise<Reply> {
  const { reply, refusal } = await send(call, context);
  if (refusal) throw refusal;
  return read(schema, reply);
}

/** Only for reads. A search asks for many lists, and would seldom end if one lost reply made it start again. */
export const askForList = <Reply>(call: Call, schema: z.ZodType<Reply>, context: Context): Promise<Reply> =>
  withRetries(() => ask(call, schema, context), context.signal);

export function read<Reply>(schema: z.ZodType<Reply>, reply: unknown): Reply {
  const result = schema.safeParse(reply);
  if (result.success) return result.data;
  const fields = result.error.issues.map(({ path }) => path.join('.') || 'body');
  throw new Error(`Authorize.net sent a reply with an unreadable ${fields.join(', ')}`);
}

async function post(body: string, { config, signal }: Context): Promise<string> {
  const response = await fetch(endpoint(config), {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
    // Following one would hand the credentials to another address.
    redirect: 'error',
    signal,
  }).catch((error: Error & { cause?: { code?: string } }) => {
    const reason = error.cause?.code ?? error.name;
    throw NO_CONNECTION.has(reason)
      ? new NotSent(`Authorize.net could not be reached (${reason})`)
      : new VendorError(`Authorize.net did not answer (${reason})`, {
          retryable: !signal.aborted,
          // Pauses would add up over a search's many lists.
          retryAfterMs: 0,
        });
  });
  // text() also drops the byte order mark that every reply starts with.
  const text = await response.text();
  if (response.status !== 200) throw new Error(`Authorize.net answered with HTTP ${response.status}`);
  return text;
}

/** The parser's own error would quote the body. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const without = (secrets: Array<string | undefined>, text: string): string =>
  secrets.reduce<string>((rest, value) => (value ? rest.replaceAll(value, '[hidden]') : rest), text);
