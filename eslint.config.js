import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import tseslint from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['dist/', 'api/generated/', '.pawl/', 'apps/admin/src/generated/', '**/.svelte-kit/']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', caughtErrorsIgnorePattern: '^_' },
      ],
      // `import { type A }` still loads the module, yet the import rules would take it for types alone.
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
  },
  {
    files: ['{activities,api,apps/cli,extensions,shared,workflows}/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: { '@typescript-eslint/require-await': 'off' },
  },
  {
    // svelte-check knows the types and the globals here.
    files: ['apps/admin/**/*.{svelte,svelte.ts}'],
    extends: [svelte.configs.base],
    languageOptions: { parserOptions: { parser: tseslint.parser } },
    rules: {
      'no-undef': 'off',
      'no-useless-assignment': 'off',
      'prefer-const': 'off',
      'svelte/no-at-html-tags': 'error',
      'svelte/require-each-key': 'error',
    },
  },
  {
    files: ['apps/admin/src/**'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          paths: [
            {
              name: '@lucide/svelte',
              allowTypeImports: true,
              message: 'Import @lucide/svelte/icons/NAME, which builds far faster.',
            },
          ],
          patterns: [
            {
              regex: '^pawl/|\\.\\./(activities|extensions|shared|workflows)/.*\\.js$',
              message: 'The admin panel uses only the API.',
            },
          ],
        },
      ],
    },
  },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
);
