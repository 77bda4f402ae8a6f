import assert from 'node:assert/strict';
import { getFile } from '../../shared/files/storage.js';
import { newKey, refusalOf } from '../auth/helpers.js';
import { faults, PROBLEMS } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';

const PNG = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');

describe('content', () => {
  const DESCRIPTION = '<p class="lede">Toasted <b>oak</b></p><script>stealcookies()</script>';
  const store = useStore({
    file: {
      channels: [{ code: 'us', default: true }, { code: 'ca' }],
      products: [
        { ...product('STAVE', '10.00'), description: DESCRIPTION, categories: ['Cooperage'] },
        { ...product('GIN', '30.00'), categories: ['Spirits'], brand: 'Thistle' },
        { ...product('KEG', '90.00'), categories: ['Beer'], channels: ['us'] },
      ],
      accounts: [
        {
          code: 'cooper',
          catalog: { only: { categories: ['Cooperage'] } },
          users: [{ email: 'cooper@example.com', password: 'a long password' }],
        },
      ],
      promotions: [{ code: 'ten', coupon: 'TEN', percentOff: '10' }],
      complianceRules: [
        {
          code: 'dry',
          conditions: [
            { type: 'product_category', category_id: 'Spirits' },
            { type: 'location_state', states: ['US-UT'] },
          ],
          enforce: ['hide_from_storefront'],
        },
        {
          code: 'ask',
          conditions: [{ type: 'product_category', category_id: 'Beer' }],
          enforce: ['hide_prices'],
        },
      ],
      pages: [
        { slug: 'about', title: 'About us', published: true, tags: ['Our story'] },
        { slug: 'duty', title: 'Duty', published: true, channels: ['ca'], tags: ['Our story'] },
        { slug: 'sale', title: 'Sale', tags: ['Secret plans'] },
      ],
    },
  });
  const change = async (call) => faults(await store.owner.ask(`mutation { ${call} { ${PROBLEMS} } }`));
  let cooper;
  before(async () => (cooper = await store.guest.signIn('cooper@example.com', 'a long password')));

  it('gives a description as it came, as safe HTML and as text, and searches only the text', async () => {
    const ask = (slug) =>
      store.guest.ask(`{ product(slug: "${slug}") { description descriptionHtml descriptionText } }`);
    assert.deepEqual(Object.values(await ask('stave')), [
      DESCRIPTION,
      '<p>Toasted <b>oak</b></p>',
      'Toasted oak',
    ]);
    assert.deepEqual(Object.values(await ask('gin')), [null, '', '']);
    for (const [word, total] of Object.entries({ toasted: 1, lede: 0, stealcookies: 0 }))
      assert.deepEqual(await store.guest.ask(`{ products(search: "${word}") { total } }`), { total }, word);
  });

  it('shows buyers only the published pages of their channel, and those pages’ tags', async () => {
    const slugs = async (client, args) =>
      (await client.ask(`{ cmsPages${args} { slug } }`)).map(({ slug }) => slug);
    assert.deepEqual(await slugs(store.guest, ''), ['about']);
    assert.deepEqual(await slugs(store.guest.in('ca'), '(tag: "our-story")'), ['about', 'duty']);
    assert.deepEqual(await slugs(store.owner, '(tag: "secret-plans", includeDrafts: true)'), ['sale']);
    assert.equal(await store.guest.ask('{ cmsPage(slug: "sale") { title } }'), null);
    assert.equal(
      await cooper.errorCode('{ cmsPage(slug: "sale", includeDrafts: true) { title } }'),
      'FORBIDDEN',
    );
    assert.deepEqual(await store.guest.ask('{ tag(slug: "our-story") { name } }'), { name: 'Our story' });
    assert.equal(await store.guest.ask('{ tag(slug: "secret-plans") { name } }'), null);
  });

  it('stores what the preview showed, and keeps what a save leaves out', async () => {
    const body = '<h1 onclick="x()">Hi</h1>there';
    const preview = await store.owner.ask('query ($body: String!) { previewHtml(body: $body) }', { body });
    await store.owner.apply({ pages: [{ slug: 'about', body }] });
    assert.equal(preview, '<h2>Hi</h2><p>there</p>');
    assert.deepEqual(await store.guest.ask('{ cmsPage(slug: "about") { title body tags { slug } } }'), {
      title: 'About us',
      body: preview,
      tags: [{ slug: 'our-story' }],
    });
  });

  it('does not even check the pages of a customer who sends some', async () => {
    const apply = 'mutation ($store: JSON!) { applyStore(store: $store) { __typename } }';
    assert.equal(
      await cooper.errorCode(apply, { store: { pages: [{ body: '<p>No slug</p>' }] } }),
      'FORBIDDEN',
    );
  });

  it('takes a deleted tag off its pages', async () => {
    assert.deepEqual(await change('deleteTag(slug: "secret-plans")'), []);
    assert.deepEqual(
      await store.owner.ask('{ cmsPage(slug: "sale", includeDrafts: true) { tags { slug } } }'),
      { tags: [] },
    );
    assert.deepEqual(await store.owner.ask('{ tags { slug pageCount } }'), [
      { slug: 'our-story', pageCount: 2 },
    ]);
  });

  it('leaves out of a menu what the buyer cannot see', async () => {
    const drinks = [
      { kind: 'category', target: 'Spirits' },
      { kind: 'brand', target: 'thistle' },
      { kind: 'product', target: 'gin', label: 'Our gin' },
    ];
    const items = [
      { kind: 'heading', label: 'Drink', items: drinks },
      { kind: 'category', target: 'Beer' },
      ...['about', 'duty', 'sale'].map((target) => ({ kind: 'page', target })),
      { kind: 'url', target: '/cart', label: 'Cart' },
    ];
    await store.owner.apply({ menus: [{ code: 'header', items }] });
    const labels = async (client, code = 'header') =>
      (await client.ask(`{ menu(code: "${code}") { label items { label } } }`))
        .flatMap((item) => [item, ...item.items].map(({ label }) => label))
        .join();
    assert.equal(await labels(store.guest), 'Drink,Spirits,Thistle,Our gin,Beer,About us,Cart');
    assert.equal(await labels(store.guest.in('ca').at('US-UT')), 'About us,Duty,Cart');
    assert.equal(await labels(cooper), 'About us,Cart');
    assert.equal(await labels(store.guest, 'footer'), '');

    assert.deepEqual(await change('deleteCmsPage(slug: "about")'), []);
    await store.owner.apply({ menus: [{ code: 'header', items: items.toReversed() }] });
    assert.equal(await labels(cooper), 'Cart');
  });

  it('refuses a menu item that leads nowhere, or somewhere unsafe', async () => {
    const saving = (...items) => refusalOf(store.owner, { menus: [{ code: 'footer', items }] });
    for (const target of [
      'javascript:alert(1)',
      '//example.com',
      '/\\example.com',
      '/\t/example.com',
      'cart',
      'http:x',
    ])
      assert.deepEqual(
        await saving({ kind: 'url', label: 'Go', target }),
        ['INVALID_INPUT menus.0.items.0.target'],
        target,
      );
    assert.deepEqual(
      await saving({ kind: 'heading', label: 'Help', items: [{ kind: 'page', target: 'faq' }] }),
      ['NOT_FOUND menus.0.items.0.items.0.target'],
    );
  });

  it('gives each buyer their own view of a QuickLink', async () => {
    const lines = ['GIN', 'KEG', 'STAVE'].map((sku) => ({ sku, quantity: 2 }));
    await store.owner.apply({
      quickLinks: [
        { code: 'list', products: ['keg', 'gin', 'stave'] },
        { code: 'cart', lines, coupon: 'ten' },
      ],
    });
    async function seenBy(client) {
      const list = await client.ask('{ quickLink(code: "List") { products { slug } unavailable } }');
      const cart = await client.ask(
        '{ quickLink(code: "CART") { lines { sku total { amount } } unavailable coupon } }',
      );
      assert.deepEqual([cart.unavailable, cart.coupon], [list.unavailable, 'TEN']);
      const priced = cart.lines.map(({ sku, total }) => `${sku} ${total?.amount ?? 'unpriced'}`);
      return [list.products.map(({ slug }) => slug).join(), priced.join(), list.unavailable];
    }
    assert.deepEqual(await seenBy(store.guest), ['keg,gin,stave', 'GIN 60.00,KEG unpriced,STAVE 20.00', 0]);
    assert.deepEqual(await seenBy(store.guest.in('ca').at('US-UT')), ['stave', 'STAVE 20.00', 2]);
    assert.deepEqual(await seenBy(cooper), ['stave', 'STAVE 20.00', 2]);
  });

  it('closes a QuickLink that is off, expired or for another channel', async () => {
    const closed = [{ enabled: false }, { expiresAt: '2020-01-01' }, { channels: ['ca'] }];
    const quickLinks = [...closed, { expiresAt: '2999-01-01' }].map((link, index) => ({
      ...link,
      code: `L${index}`,
      products: ['gin'],
    }));
    await store.owner.apply({ quickLinks });
    const found = await Promise.all(
      quickLinks.map(({ code }) => store.guest.ask(`{ quickLink(code: "${code}") { name } }`)),
    );
    assert.deepEqual(found, [null, null, null, { name: 'L3' }]);
  });

  it('refuses a QuickLink to nothing, to both kinds, or to what does not exist', async () => {
    const saving = (link) => refusalOf(store.owner, { quickLinks: [{ code: 'bad', ...link }] });
    const lines = [{ sku: 'GIN', quantity: 1 }];
    assert.deepEqual(await saving({}), ['INVALID_INPUT quickLinks.0']);
    assert.deepEqual(await saving({ lines, products: ['gin'] }), ['INVALID_INPUT quickLinks.0']);
    assert.deepEqual(await saving({ products: ['rum'] }), ['NOT_FOUND quickLinks.0.products.0']);
    assert.deepEqual(await saving({ lines: [{ sku: 'RUM', quantity: 1 }] }), [
      'NOT_FOUND quickLinks.0.lines.0.sku',
    ]);
    assert.deepEqual(await saving({ lines, coupon: 'NONE' }), ['NOT_FOUND quickLinks.0.coupon']);
  });

  describe('media', () => {
    const upload = (body, { token } = store.owner, path = 'media?name=Cask&alt=An%20oak%20cask') =>
      fetch(`${store.guest.url}/uploads/${path}`, {
        method: 'POST',
        headers: { 'content-type': 'image/gif', ...(token && { authorization: `Bearer ${token}` }) },
        body,
      });
    const get = (path) => fetch(store.guest.url + path);

    it('takes only pictures, of a limited size, from those who may edit content', async () => {
      assert.equal((await upload(PNG, store.guest)).status, 401);
      assert.equal((await upload(PNG, await newKey(store.owner, ['content.view']))).status, 403);
      assert.equal((await upload('<svg xmlns="http://www.w3.org/2000/svg"/>')).status, 415);
      assert.equal(
        (await (await upload('\0\0\0\x18ftypheic')).json()).errors[0].message,
        'The file is not a JPEG, PNG, GIF or WebP picture.',
      );
      assert.equal((await upload(Buffer.concat([PNG], 11 << 20))).status, 413);
      assert.equal((await upload(PNG, store.owner, 'media?name=%00')).status, 400);
    });

    it('serves no other upload', async () => {
      const { key } = await (await upload('SKU,Price\n', store.owner, 'imports')).json();
      for (const id of [key.split('/')[1], encodeURIComponent(key)])
        assert.equal((await get(`/media/${id}`)).status, 404);
    });

    it('serves a picture to anyone for good, and deletes it only once nothing uses it', async () => {
      const { id, url } = await (await upload(PNG)).json();
      const served = await get(url);
      assert.deepEqual(Buffer.from(await served.arrayBuffer()), PNG);
      assert.deepEqual(
        ['content-type', 'cache-control', 'x-content-type-options'].map((name) => served.headers.get(name)),
        ['image/png', 'public, max-age=31536000, immutable', 'nosniff'],
      );
      assert.deepEqual(await change(`updateMedia(input: { id: "${id}", tags: ["Oak"] })`), []);
      assert.deepEqual(
        await store.owner.ask('{ mediaLibrary(search: "oak c", tag: "oak") { total media { url name } } }'),
        {
          total: 1,
          media: [{ url, name: 'Cask' }],
        },
      );

      const [{ key }] = await store.sql('select file_key as key from media');
      await store.temporal.workflow.execute('expireUploadWorkflow', {
        workflowId: `a-day-later-${id}`,
        taskQueue: store.api.engine.config.TEMPORAL_TASK_QUEUE,
        args: [key],
      });
      assert.equal((await get(url)).status, 200);

      const using = (images, body) =>
        store.owner.apply({
          products: [{ slug: 'gin', name: 'Gin', images }],
          pages: [{ slug: 'sale', body }],
        });
      await using([url], `<img src="${url}">`);
      const { problems } = await store.owner.ask(
        `mutation { deleteMedia(id: "${id}") { problems { message } } }`,
      );
      assert.deepEqual(problems, [
        { message: 'It is used by the page "Sale", the product "Gin". Take it out first.' },
      ]);
      await using([], '');
      assert.deepEqual(await change(`deleteMedia(id: "${id}")`), []);
      assert.equal((await get(url)).status, 404);
      await until('its file is gone', async () => !(await getFile(store.api.engine, key)));
    });
  });
});
