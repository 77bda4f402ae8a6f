import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { plainText, safeHtml } from '../../shared/content/html.js';

const HOSTILE = {
  '<script>alert(1)</script><p>Hi</p>': '<p>Hi</p>',
  '<p onclick="alert(1)" style="position:fixed" class="x" id="y">Hi</p>': '<p>Hi</p>',
  '<img src=x onerror=alert(1)>': '<p><img src="x" alt="" /></p>',
  '<img src="javascript:alert(1)"><img src="data:image/svg+xml,<svg onload=alert(1)>">': '',
  '<img src="/a" srcset="javascript:alert(1)" alt=\'"><b>\'>':
    '<p><img src="/a" alt="&quot;&gt;&lt;b&gt;" /></p>',
  '<a href="javascript:alert(1)">a</a>': '<p><a>a</a></p>',
  '<a href=" JaVa\tScRiPt:alert(1)">a</a>': '<p><a>a</a></p>',
  '<a href="&#106;avascript&colon;alert(1)">a</a>': '<p><a>a</a></p>',
  '<a href="\x01javascript:alert(1)">a</a>': '<p><a>a</a></p>',
  '<a href="data:text/html,x" target="_top">a</a>': '<p><a>a</a></p>',
  '<svg><a xlink:href="javascript:alert(1)"><animate attributeName="href" /></a></svg>': '',
  '<math><mtext><table><mglyph><style><img src=x onerror=alert(1)></style></math>': '',
  '<iframe srcdoc="<script>alert(1)</script>"></iframe><object data="x"></object><embed src="x">': '',
  '<form action="https://example.com"><input name="card"><button>Pay</button></form>': '<p>Pay</p>',
  '<base href="//example.com"><meta http-equiv="refresh" content="0"><link rel="stylesheet"><p>a': '<p>a</p>',
  '<style>body { display: none }</style><!-- <script> --><p>a</p>': '<p>a</p>',
  '<noscript><p title="</noscript><img src=x onerror=alert(1)>"></p></noscript>': '',
  '<textarea>&lt;/textarea&gt;<img src=x onerror=alert(1)></textarea><xmp><script>alert(1)</script></xmp>':
    '',
  '<scr<script>ipt>alert(1)</scr</script>ipt>': '<p>ipt&gt;alert(1)ipt&gt;</p>',
  '&lt;script&gt;alert(1)&lt;/script&gt;': '<p>&lt;script&gt;alert(1)&lt;/script&gt;</p>',
  '<svg onload=alert(1)>': '<p>&lt;svg onload=alert(1)&gt;</p>',
  '</div></main><h1>Out<b>side': '<h2>Out<b>side</b></h2>',
};

const HARMLESS = {
  'Fits <2 in & more.\r\nAsk <sales@example.com>.\n\nTwo':
    '<p>Fits &lt;2 in &amp; more.<br />Ask &lt;sales@example.com&gt;.</p><p>Two</p>',
  'A <em>loose</em> line\n\nAnother\n<ul>\n<li>One</li>\n</ul>\nLast':
    '<p>A <em>loose</em> line</p><p>Another</p><ul>\n<li>One</li>\n</ul><p>Last</p>',
  '<p><a href="mailto:a@example.com">Salt &amp; pepper</a></p><hr>':
    '<p><a href="mailto:a@example.com">Salt &amp; pepper</a></p><hr />',
  '<table><tr><td colspan="2" width="9">a</td></tr></table>':
    '<table><tr><td colspan="2">a</td></tr></table>',
  ' \n': '',
};

describe('safe HTML', () => {
  for (const [source, safe] of Object.entries({ ...HOSTILE, ...HARMLESS }))
    it(`cleans ${JSON.stringify(source)}, and leaves the result alone`, () => {
      assert.equal(safeHtml(source), safe);
      assert.equal(safeHtml(safe), safe);
    });

  it('reads as text without joining blocks or splitting words', () => {
    assert.equal(
      plainText('<h2>Ros&eacute;</h2><p>un<b>oak</b>ed<br>&lt;dry&gt;</p><style>p{}</style>'),
      'Rosé unoaked <dry>',
    );
  });

  it('enters each web app through one component', () => {
    for (const app of ['admin', 'storefront']) {
      const folder = new URL(`../../apps/${app}/src/`, import.meta.url);
      const raw = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(
        (file) =>
          /\.(svelte|ts)$/.test(file) &&
          /\{@html|innerHTML/.test(readFileSync(new URL(file, folder), 'utf8')),
      );
      assert.deepEqual(
        raw.map((file) => file.split('/').at(-1)),
        ['RichText.svelte'],
        app,
      );
    }
  });
});
