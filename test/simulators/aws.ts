// Stands in front of moto, to stage faults and to check what moto lets pass: signatures, checksums and ACLs.
import assert from 'node:assert/strict';
import { createHash, createHmac, randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { mock } from 'node:test';
import { startMoto } from './moto.js';
import { Simulator, useSimulator } from './server.js';

export const AWS_KEY = { id: 'AKIAPAWLTESTS', secret: 'the secret of the tests' };

const AUTHORIZATION = /^AWS4-HMAC-SHA256 Credential=([^/]+)\/(\S+), SignedHeaders=(\S+), Signature=(\w+)$/;
const HOP_HEADERS = ['host', 'connection', 'content-length', 'transfer-encoding', 'expect', 'keep-alive'];

const sha256 = (data) => createHash('sha256').update(data).digest('hex');
const hmac = (key, data) => createHmac('sha256', key).update(data).digest();
const endToEnd = (entries) => Object.fromEntries(entries.filter(([name]) => !HOP_HEADERS.includes(name)));

export const serviceOf = ({ headers }) => AUTHORIZATION.exec(headers.authorization ?? '')?.[2].split('/')[2];

function isSigned({ method, url, headers, raw }) {
  const [, id, scope, signed, signature] = AUTHORIZATION.exec(headers.authorization ?? '') ?? [];
  if (id !== AWS_KEY.id) return false;
  const [path, query = ''] = url.split('?');
  const lines = signed.split(';').map((name) => `${name}:${headers[name]}\n`);
  const request = [method, path, query.split('&').sort().join('&'), lines.join(''), signed, sha256(raw)];
  const text = ['AWS4-HMAC-SHA256', headers['x-amz-date'], scope, sha256(request.join('\n'))].join('\n');
  return hmac(scope.split('/').reduce(hmac, `AWS4${AWS_KEY.secret}`), text).toString('hex') === signature;
}

/** An error as the service writes it. */
export function awsRefusal(service, status, code, message = code) {
  if (service === 'ses') return { status, headers: { 'x-amzn-errortype': code }, json: { message } };
  const error = `<Error><Code>${code}</Code><Message>${message}</Message></Error>`;
  const body = service === 's3' ? error : `<ErrorResponse>${error}</ErrorResponse>`;
  return { status, headers: { 'content-type': 'text/xml' }, body };
}

function refusalOf(request) {
  const { headers, raw, json } = request;
  const refuse = (...error) => awsRefusal(serviceOf(request), ...error);
  if (!isSigned(request)) return refuse(403, 'SignatureDoesNotMatch');
  if (headers['x-amz-acl']) return refuse(400, 'AccessControlListNotSupported');
  // As an older service that speaks S3 would.
  if (headers['x-amz-sdk-checksum-algorithm']) return refuse(501, 'NotImplemented');
  if (headers['content-md5'] && headers['content-md5'] !== createHash('md5').update(raw).digest('base64'))
    return refuse(400, 'BadDigest');
  if (json?.Destination && /[^ -~]/.test(json.FromEmailAddress + json.Destination.ToAddresses))
    return refuse(400, 'BadRequestException', 'Illegal address');
}

class Aws extends Simulator {
  constructor() {
    super({ '*': (request) => refusalOf(request) ?? this.#forward(request) });
  }

  async start() {
    this.moto = await startMoto();
    return super.start();
  }

  async stop() {
    await super.stop();
    await this.moto?.stop();
  }

  /** Calls moto as the account's owner, past the record and the faults. */
  direct(service, method, path, body?) {
    const authorization = `AWS4-HMAC-SHA256 Credential=owner/20300101/us-east-1/${service}/aws4_request, SignedHeaders=host, Signature=0`;
    return fetch(this.moto.url + path, { method, body, headers: { authorization } });
  }

  async keysIn(bucket) {
    const listing = await (await this.direct('s3', 'GET', `/${bucket}?list-type=2`)).text();
    return [...listing.matchAll(/<Key>(.*?)<\/Key>/g)].map(([, key]) => key);
  }

  async #forward(request) {
    const { method, url, headers, raw } = request;
    const body = raw.length > 0 ? raw : undefined;
    const reply = await fetch(this.moto.url + url, {
      method,
      body,
      headers: endToEnd(Object.entries(headers)),
    });
    const content = Buffer.from(await reply.arrayBuffer());
    // moto writes the errors of SES v2 in the XML of v1.
    const [, code, message] = /<Code>(.*)<\/Code>\s*<Message>(.*)<\/Message>/s.exec(content.toString()) ?? [];
    if (serviceOf(request) === 'ses' && code) return awsRefusal('ses', reply.status, code, message);
    return { status: reply.status, headers: endToEnd([...reply.headers]), body: content };
  }
}

/** Lays bait in the environment, and fails any test in which the SDK looks at the machine's own AWS set-up. */
function watchMachineSettings() {
  const bait = useSimulator(new Simulator({}));
  const file = join(tmpdir(), `pawl-aws-bait-${randomUUID()}`);
  let env, readFile;
  before(() => {
    env = { ...process.env };
    Object.assign(process.env, {
      AWS_CONFIG_FILE: file,
      AWS_SHARED_CREDENTIALS_FILE: file,
      AWS_DEFAULTS_MODE: 'auto',
      AWS_EC2_METADATA_SERVICE_ENDPOINT: bait.url,
      AWS_ENDPOINT_URL: bait.url,
    });
    readFile = mock.method(fs, 'readFile');
  });
  after(() => {
    readFile.mock.restore();
    for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
    Object.assign(process.env, env);
    assert.ok(!readFile.mock.calls.some((call) => call.arguments[0] === file), 'The SDK read an AWS file');
  });
  return bait;
}

export function useAws() {
  const aws = new Aws();
  // The first run on a machine installs moto.
  before(function () {
    this.timeout(600_000);
    return aws.start();
  });
  afterEach(() => {
    assert.deepEqual(bait.requests, [], 'The SDK used an address from the environment');
    aws.reset();
  });
  after(() => aws.stop());
  const bait = watchMachineSettings();
  return aws;
}
