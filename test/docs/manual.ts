import { readdirSync, readFileSync } from 'node:fs';

const FENCED = /^```(\w*)\n([^]*?)^```/gm;

/** Every page, with its `prose` and its code `blocks`. A block's `name` is the file that its first line names. */
export const PAGES = ['README.md', 'CONTRIBUTING.md', ...readdirSync('docs').map((name) => `docs/${name}`)]
  .filter((file) => file.endsWith('.md'))
  .map((file) => {
    const text = readFileSync(file, 'utf8');
    const blocks = [...text.matchAll(FENCED)].map(([, language, code]) => ({
      file,
      language,
      code,
      name: code.match(/^\/\/ (\S+)\n/)?.[1],
    }));
    return { file, prose: text.replace(FENCED, ''), blocks };
  });

export const examples = (...languages) =>
  PAGES.flatMap(({ blocks }) => blocks).filter(({ language }) => languages.includes(language));

export const SCRIPTS = examples('js', 'mjs', 'javascript', 'ts', 'mts', 'typescript');
