import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { discoverExtensions } from '../../shared/extensions/discover.js';
import { SCRIPTS } from './manual.js';

/** The step that docs/extension-pages.md gives in words. */
const withNoticeCard = (code) =>
  `import { noticeCard } from './admin.js';\n${code.replace('manifest: {', '$& admin_widgets: [noticeCard],')}`;

/** A reader's project for the enclosing `describe`, with each of the manual's scripts saved under its name. */
export function useProject() {
  const project = { extensions: () => discoverExtensions(project.folder) };
  before(() => {
    project.folder = mkdtempSync(path.join(tmpdir(), 'pawl-manual-'));
    symlinkSync(path.resolve('node_modules'), path.join(project.folder, 'node_modules'));
    writeFileSync(path.join(project.folder, 'package.json'), '{ "type": "module" }');
    for (const { name, code } of SCRIPTS.filter(({ name }) => name)) {
      const file = path.join(project.folder, name);
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, name === 'extensions/notice/index.ts' ? withNoticeCard(code) : code);
    }
  });
  after(() => rmSync(project.folder, { recursive: true, force: true }));
  return project;
}
