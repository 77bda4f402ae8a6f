import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { PAGES } from './manual.js';

const anchorsOf = ({ prose }) =>
  [...prose.matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const LINKS = PAGES.flatMap(({ file, prose }) =>
  [...prose.matchAll(/\]\((?!https?:)([^\s#)]*)(?:#([^\s)]+))?\)/g)].map(([, to, anchor]) => ({
    file,
    target: to ? path.join(path.dirname(file), to) : file,
    anchor,
  })),
);

describe("the manual's links", () => {
  it('lead to files and headings that exist', () => {
    const leadsSomewhere = ({ target, anchor }) =>
      existsSync(target) &&
      (!anchor || anchorsOf(PAGES.find(({ file }) => file === target)).includes(anchor));
    assert.deepEqual(
      LINKS.filter((link) => !leadsSomewhere(link)),
      [],
    );
  });

  it('include the paths that the text names', () => {
    const paths = PAGES.flatMap(
      ({ prose }) =>
        prose.match(/(?<=`)(activities|api|apps|docs|extensions|shared|test|workflows)\/[^`\s*]*(?=`)/g) ??
        [],
    );
    assert.ok(paths.includes('api/server.ts'));
    assert.deepEqual(
      paths.filter((one) => !existsSync(one)),
      [],
    );
  });

  it('reach every page from the README', () => {
    const listed = LINKS.filter(({ file }) => file === 'README.md').map(({ target }) => target);
    assert.deepEqual(
      PAGES.map(({ file }) => file).filter((file) => !listed.includes(file)),
      ['README.md'],
    );
  });
});
