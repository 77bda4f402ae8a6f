import { createHash, randomUUID } from 'node:crypto';
import { reject, Simulator } from './server.js';

export const DROPBOX_APP = { app_key: 'app', app_secret: 'app-secret', refresh_token: 'refresh+token' };

const BLOCK = 4 * 2 ** 20;
const sha256 = (data) => createHash('sha256').update(data).digest();

function metadataOf(content) {
  const blocks = Array.from({ length: Math.ceil(content.length / BLOCK) }, (_, index) =>
    sha256(content.subarray(index * BLOCK, (index + 1) * BLOCK)),
  );
  return { size: content.length, content_hash: sha256(Buffer.concat(blocks)).toString('hex') };
}

const refuse = (status, tag, reason?) =>
  reject(status, {
    error_summary: `${tag}/..`,
    error: { '.tag': tag, ...(reason && { [tag]: { '.tag': reason } }) },
  });

function pathIn(argument) {
  if (!/^(\/[^/]+)+$/.test(argument?.path)) reject(400);
  return argument.path;
}

function pathInHeader({ headers }) {
  const argument = headers['dropbox-api-arg'];
  if (!/^[ -~]+$/.test(argument ?? '')) reject(400);
  return pathIn(JSON.parse(argument));
}

/** Dropbox's two hosts, as the paths /api and /content. */
export function dropboxSimulator() {
  const files = new Map();
  const tokens = new Set();
  const signedIn = (route) => (request) =>
    tokens.has(request.headers.authorization?.replace(/^Bearer /, ''))
      ? route(request)
      : refuse(401, 'expired_access_token');

  const dropbox = new Simulator({
    'POST /api/oauth2/token'({ form = {} }) {
      if (form.client_id !== DROPBOX_APP.app_key || form.client_secret !== DROPBOX_APP.app_secret)
        reject(400, { error: 'invalid_client' });
      if (form.grant_type !== 'refresh_token' || form.refresh_token !== DROPBOX_APP.refresh_token)
        reject(400, { error: 'invalid_grant' });
      const token = `sl.${randomUUID()}`;
      tokens.add(token);
      return { json: { access_token: token, token_type: 'bearer', expires_in: 14_400 } };
    },
    'POST /content/2/files/upload': signedIn((request) => {
      if (request.headers['content-type'] !== 'application/octet-stream') reject(400);
      const path = pathInHeader(request);
      if (files.get(path)?.equals(request.raw) === false) refuse(409, 'path', 'conflict');
      files.set(path, request.raw);
      return { json: metadataOf(request.raw) };
    }),
    'POST /content/2/files/download': signedIn((request) => {
      if (request.raw.length > 0) reject(400);
      const body = files.get(pathInHeader(request)) ?? refuse(409, 'path', 'not_found');
      return { headers: { 'dropbox-api-result': JSON.stringify(metadataOf(body)) }, body };
    }),
    'POST /api/2/files/delete_v2': signedIn(({ json }) => {
      const content = files.get(pathIn(json)) ?? refuse(409, 'path_lookup', 'not_found');
      files.delete(json.path);
      return { json: { metadata: metadataOf(content) } };
    }),
  });
  return Object.assign(dropbox, { files, tokens });
}
