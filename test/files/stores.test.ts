import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { deleteFile, getFile } from '../../shared/files/storage.js';
import { about, shippedOrder, succeed } from '../after-sale/helpers.js';
import { signUp } from '../auth/helpers.js';
import { setExtension } from '../extensions/helpers.js';
import { csv, importAll, request, upload } from '../import/helpers.js';
import { AWS_KEY, useAws } from '../simulators/aws.js';
import { DROPBOX_APP, dropboxSimulator } from '../simulators/dropbox.js';
import { Simulator, useSimulator } from '../simulators/server.js';
import { product } from '../support/fixtures.js';
import { logLines } from '../support/logs.js';
import { useStore } from '../support/store.js';

const FILE = csv('Name,SKU,Price', 'Hose,H1,3.00');
/** Longer than one block of Dropbox's hash. */
const PHOTO = Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), randomBytes(4 * 2 ** 20)]);
const TOKEN = 'POST /api/oauth2/token';
const UPLOAD = 'POST /content/2/files/upload';

describe('the bundled file stores', () => {
  const aws = useAws();
  const dropbox = useSimulator(dropboxSimulator());
  const cdn = useSimulator(
    new Simulator({
      async '*'({ path }) {
        if (path.startsWith('/closed/')) return { status: 403 };
        return { body: await (await aws.direct('s3', 'GET', `/amazon${path}`)).text() };
      },
    }),
  );
  const store = useStore({
    file: {
      channels: [{ code: 'us', default: true, extensions: { package_protection: {} } }],
      products: [product('CORK', '9.99')],
    },
  });

  const KEYS = { s3_access_key: AWS_KEY.id, s3_secret_key: AWS_KEY.secret };
  const inBucket = (s3_bucket, more) => ({
    vendor: aws,
    config: () => ({ ...KEYS, s3_bucket, base_url: aws.url, ...more() }),
    paths: () => aws.keysIn(s3_bucket),
  });
  const STORES = {
    s3: inBucket('amazon', () => ({ s3_region: 'us-east-1' })),
    // By name, because for an IP address the SDK would put the bucket in the path by itself.
    minio: inBucket('minio', () => ({ base_url: aws.url.replace('127.0.0.1', 'localhost') })),
    digitalocean_spaces: inBucket('spaces', () => ({ s3_region: 'nyc3' })),
    dropbox: {
      vendor: dropbox,
      config: () => ({
        ...DROPBOX_APP,
        base_folder: '/Cave à vin 🍷',
        base_url: `${dropbox.url}/api`,
        content_url: `${dropbox.url}/content`,
      }),
      paths: () => [...dropbox.files.keys()].map((path) => path.replace('/Cave à vin 🍷/', '')),
    },
  };

  const switchedOn = new Set();
  async function use(name, changes = {}) {
    assert.deepEqual(
      await setExtension(store.owner, name, true, { ...STORES[name].config(), ...changes }),
      [],
    );
    switchedOn.add(name);
  }
  const put = () => upload(store.owner, FILE);
  const read = async (key) => Buffer.from(await getFile(store.api.engine, key)).toString();
  async function assertFallsBack(reason) {
    logLines.length = 0;
    assert.match(await put(), /^local:/);
    assert.match(logLines.join(''), reason);
  }

  let ann, order;
  before(async () => {
    for (const bucket of ['amazon', 'minio', 'spaces'])
      assert.equal((await aws.direct('s3', 'PUT', `/${bucket}`)).status, 200);
    ann = await signUp(store, 'ann@example.com');
    order = await shippedOrder(store, ann, { CORK: 4 });
  });
  afterEach(async () => {
    for (const name of switchedOn) await setExtension(store.owner, name, false);
    switchedOn.clear();
  });

  for (const [name, { vendor, paths }] of Object.entries(STORES)) {
    it(`keeps an import and a claim's photo in ${name}, and deletes from it`, async () => {
      await use(name);
      assert.equal((await importAll(store, 'products', FILE)).variants, 1);
      const sent = await request(ann, `/uploads/claim-photos/${order.id}`, { method: 'POST', body: PHOTO });
      const photos = [(await sent.json()).key];
      const [url] = (await succeed(ann, 'submitClaim', about(order, { CORK: 1 }, { photos }))).photoUrls;
      assert.ok(PHOTO.equals(Buffer.from(await (await request(ann, url)).arrayBuffer())));

      vendor.malformed();
      assert.equal((await request(ann, url)).status, 503);

      const [photo, imported] = (await paths()).sort();
      assert.match(`${photo} ${imported}`, /^claims\/\S+ imports\/\S+$/);
      const remove = () => deleteFile(store.api.engine, `${name}:${imported}`);
      vendor.malformed();
      await assert.rejects(remove(), /not as expected/);
      await remove();
      await remove();
      assert.deepEqual(await paths(), [photo]);
      assert.equal(await getFile(store.api.engine, `${name}:${imported}`), undefined);
    });

    it(`outlasts a short fault of ${name}, and leaves the file to local disk in a long one`, async () => {
      await use(name);
      const on = name === 'dropbox' ? UPLOAD : undefined;
      const before = (await paths()).length;
      vendor.loseReply({ on });
      vendor.rateLimit({ on, seconds: 0.01 });
      assert.equal(await read(await put()), FILE);
      assert.equal((await paths()).length, before + 1);

      vendor.outage({ on, times: 3 });
      await assertFallsBack(/status 503/);
      vendor.malformed({ on });
      await assertFallsBack(/not as expected/);
      vendor.rateLimit({ on, seconds: 60 });
      await assertFallsBack(/status 429/);
    });
  }

  it('names a wrong key or a missing bucket, and does not take that for a missing file', async () => {
    await use('s3');
    const key = await put();
    await use('s3', { s3_secret_key: 'wrong' });
    await assertFallsBack(/SignatureDoesNotMatch/);
    await use('s3', { s3_bucket: 'missing' });
    await assert.rejects(read(key), /NoSuchBucket/);
  });

  it('stores nothing in a folder that a CDN serves to anyone', async () => {
    const before = await aws.keysIn('amazon');
    await use('s3', { s3_public_url: cdn.url });
    await assertFallsBack(/Anyone can read imports\/ at s3_public_url/);
    assert.deepEqual(await aws.keysIn('amazon'), before);
    assert.ok(!aws.requests.some(({ text }) => text === FILE));

    await use('s3', { s3_prefix: 'closed' });
    const keys = [await put(), await put()];
    assert.deepEqual(
      (await aws.keysIn('amazon')).filter((key) => !before.includes(key)),
      keys.map((key) => key.replace('s3:', 'closed/')).sort(),
    );
    assert.equal(cdn.requests.length, 2);
  });

  it('moves to another store, and still reads from the old one', async () => {
    await use('s3');
    const old = await put();
    await use('minio');
    await use('s3', { takes_new_files: false });
    assert.match(`${old} ${await put()}`, /^s3:\S+ minio:/);
    assert.equal(await read(old), FILE);
  });

  it("uses Dropbox's access token until it expires, and then refreshes it once", async () => {
    dropbox.tokens.add('given');
    await use('dropbox', { access_token: 'given' });
    const key = await put();
    assert.equal(dropbox.requestsTo(TOKEN).length, 0);
    dropbox.tokens.clear();
    assert.deepEqual(await Promise.all([key, key, key].map(read)), [FILE, FILE, FILE]);
    assert.deepEqual(
      dropbox.requestsTo(TOKEN).map(({ query }) => query),
      [{}],
    );

    await use('dropbox', { refresh_token: 'revoked' });
    await assertFallsBack(/status 400: invalid_grant/);
  });

  it('tells a busy Dropbox from a full one, and notices damaged content', async () => {
    await use('dropbox');
    const conflict = (tag) => ({ status: 409, json: { error: { '.tag': 'path', reason: { '.tag': tag } } } });
    dropbox.answerWith(conflict('too_many_write_operations'), { on: UPLOAD });
    const key = await put();
    assert.match(key, /^dropbox:/);
    dropbox.answerWith(conflict('insufficient_space'), { on: UPLOAD });
    await assertFallsBack(/path\/insufficient_space/);
    dropbox.answerWith({ json: { content_hash: '0'.repeat(64) } }, { on: UPLOAD });
    await assertFallsBack(/not as expected at content_hash/);
    dropbox.answerWith({ headers: { 'dropbox-api-result': '{"content_hash":"0"}' }, body: FILE });
    await assert.rejects(read(key), /not as expected/);
  });

  it('refuses settings that name no place', async () => {
    for (const [name, field, value] of [
      ['minio', 'base_url', null],
      ['s3', 's3_bucket', 'My/Bucket'],
      ['s3', 's3_prefix', '../up'],
      ['digitalocean_spaces', 's3_region', 'elsewhere.example/'],
      ['dropbox', 'base_folder', '/uploads/..'],
    ]) {
      const refused = await setExtension(store.owner, name, true, {
        ...STORES[name].config(),
        [field]: value,
      });
      assert.match(refused.join(), new RegExp(`^INVALID_INPUT \\S*${field}$`));
    }
  });
});
