import { readdirSync, readFileSync } from 'node:fs';

const FENCED = /^```(\w*)\n([^]*?)^```/gm;

/** Every page, with its `prose` and its code `blocks`. */
export const PAGES = ['README.md', 'CONTRIBUTING.md', ...readdirSync('docs').map((name) => `docs/${name}`)]
  .filter((file) => file.endsWith('.md'))
  .map((file) => {
    const text = readFileSync(file, 'utf8');
    const blocks = [...text.matchAll(FENCED)].map(([, language, code]) => ({ file, language, code }));
    return { file, prose: text.replace(FENCED, ''), blocks };
  });

export const examples = (wanted) =>
  PAGES.flatMap(({ blocks }) => blocks).filter(({ language }) => language === wanted);
