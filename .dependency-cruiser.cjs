const { existsSync, readFileSync } = require('node:fs');
const { join, relative } = require('node:path');
const ts = require('typescript');

const SOURCE = '^(activities|api|apps|extensions|shared|workflows)/';
const PROJECT = '^(activities|api|apps|extensions|shared|test|workflows)/';
const EXTENSION_API = '^shared/extension-api\\.ts$';
const WORKFLOW_API = '^workflows/extension-api\\.ts$';
const IMPURE_SHARED = ['^shared/(db|runtime|extensions)/', EXTENSION_API];

/**
 * The workflows and every file that they load at run time. The `reachable` condition would not do:
 * it also follows type-only imports, which the other rules need to see.
 */
function workflowBundle() {
  const files = new Set(ts.sys.readDirectory(join(__dirname, 'workflows'), ['.ts'], ['**/*.d.ts']));
  const compilerOptions = { module: ts.ModuleKind.ESNext, verbatimModuleSyntax: true };
  for (const file of files) {
    const { outputText } = ts.transpileModule(readFileSync(file, 'utf8'), { compilerOptions });
    for (const { fileName } of ts.preProcessFile(outputText).importedFiles) {
      const imported = join(file, '..', fileName.replace(/\.js$/, '.ts'));
      if (fileName.startsWith('.') && imported.endsWith('.ts') && existsSync(imported)) files.add(imported);
    }
  }
  const loaded = [...files].map((file) => `^${relative(__dirname, file).replaceAll('.', '\\.')}$`);
  return ['^workflows/', ...loaded];
}

const inWorkflowBundle = { path: workflowBundle() };
const atRunTime = { dependencyTypesNot: ['type-only', 'type-import'] };
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });
const importsOnly = (name, folder, allowed) =>
  forbid(name, { path: `^${folder}/` }, { path: PROJECT, pathNot: `^(${[folder, ...allowed].join('|')})/` });

module.exports = {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    // No other rule can judge an import that leads nowhere.
    forbid('no-unresolved-imports', {}, { couldNotResolve: true }),

    importsOnly('shared-imports-nothing-above', 'shared', []),
    importsOnly('activities-import-only-shared', 'activities', ['shared']),
    importsOnly('api-imports-only-shared', 'api', ['shared']),
    importsOnly('workflows-import-only-shared-and-activities', 'workflows', ['shared', 'activities']),
    forbid(
      'workflows-import-only-types-of-activities',
      { path: '^workflows/' },
      { path: '^activities/', ...atRunTime },
    ),

    forbid('workflows-load-only-pure-shared', inWorkflowBundle, { path: IMPURE_SHARED, ...atRunTime }),
    forbid('workflows-load-no-node-built-ins', inWorkflowBundle, { dependencyTypes: ['core'], ...atRunTime }),
    forbid('workflows-load-no-server-packages', inWorkflowBundle, {
      path: 'node_modules/(zod|pino|pg|mikro-orm|@mikro-orm)/',
      ...atRunTime,
    }),

    forbid(
      'extensions-import-only-the-extension-api',
      { path: '^extensions/([^/]+)' },
      { path: PROJECT, pathNot: ['^extensions/$1/', EXTENSION_API, WORKFLOW_API] },
    ),
    // A relative path would break once the extension is published as a package.
    forbid(
      'extensions-import-the-api-as-pawl-extension',
      { path: '^extensions/' },
      { path: [EXTENSION_API, WORKFLOW_API], dependencyTypesNot: ['aliased'] },
    ),
    forbid(
      'web-apps-use-only-graphql',
      { path: '^apps/(admin|storefront)/' },
      { path: PROJECT, pathNot: '^apps/$1/' },
    ),

    forbid('source-imports-no-tests', { path: SOURCE }, { path: '^test/' }),
    forbid(
      'source-loads-only-dependencies',
      { path: SOURCE },
      { dependencyTypes: ['npm-dev', 'npm-no-pkg'], ...atRunTime },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
      mainFields: ['main', 'types'],
    },
  },
};
