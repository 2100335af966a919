import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const LAYERS = ['engine', 'formats', 'worker', 'state', 'ui', 'api', 'cli', 'server', 'bench'];
const SCREEN = ['react', 'react-dom/*', 'd3', '@mui/*', 'katex'];
const NODE = ['node:*'];

/** Imports point only up the list in docs/architecture.md. */
function layer(name, mayUse, bannedPackages, bannedGlobals = []) {
  const folders = LAYERS.filter((other) => other !== name && !mayUse.includes(other));
  const message = `${name}/ may not use this; see docs/architecture.md.`;
  return {
    files: [`src/${name}/**`],
    ignores: ['**/*.test.ts', '**/fixtures/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: `^(\\.\\./)+(${folders.join('|')})/`, message },
            { group: bannedPackages, message },
          ],
        },
      ],
      'no-restricted-globals': ['error', ...bannedGlobals],
    },
  };
}

const HOST = ['window', 'document', 'navigator', 'location', 'localStorage', 'process', 'Buffer'];

/** The members of Math whose results the language fixes to the last bit. */
const EXACT_MATH = 'abs|ceil|floor|round|trunc|sign|max|min|sqrt|imul|clz32|fround|[A-Z][A-Z0-9_]*';
const INEXACT = 'Engines differ in this, and a link must give one run everywhere. Use numerics/portable.';
const sameInEveryEngine = {
  files: ['src/engine/**'],
  ignores: ['**/*.test.ts', '**/fixtures/**'],
  rules: {
    'no-restricted-syntax': [
      'error',
      ...[
        `MemberExpression[object.name='Math']:not([property.name=/^(${EXACT_MATH})$/][computed=false])`,
        ":not(MemberExpression) > Identifier[name='Math']",
        '[operator=/^\\*\\*=?$/]',
      ].map((selector) => ({ selector, message: INEXACT })),
    ],
  },
};

export default defineConfig(
  globalIgnores(['dist', 'dist-node', 'test-results', 'playwright-report']),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: { 'no-eval': 'error', 'no-implied-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' },
  },
  { files: ['src/ui/**'], ...reactHooks.configs.flat.recommended },
  sameInEveryEngine,
  layer('engine', [], [...SCREEN, ...NODE, 'zustand'], HOST),
  layer('formats', ['engine'], [...SCREEN, ...NODE, 'zustand'], HOST),
  layer('worker', ['engine'], [...SCREEN, ...NODE, 'zustand'], HOST),
  layer('state', ['engine', 'formats', 'worker'], [...SCREEN, ...NODE]),
  layer('ui', ['engine', 'formats', 'worker', 'state'], NODE),
  layer('api', ['engine', 'formats', 'worker'], SCREEN),
  layer('server', ['engine', 'formats', 'worker', 'api'], SCREEN),
  layer('cli', ['engine', 'formats', 'worker', 'api', 'server'], SCREEN),
  layer('bench', ['engine', 'formats', 'worker', 'api'], SCREEN),
  layer('tooling', [], SCREEN),
);
