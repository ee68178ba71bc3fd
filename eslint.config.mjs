import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports point one way: each folder of the solver may use only the folders listed for it. */
const model = ['basics', 'graph', 'network', 'damage'];
const solving = [...model, 'search', 'engine'];
const mayImport = {
  basics: [],
  graph: ['basics'],
  network: ['basics', 'graph'],
  damage: model,
  formats: model,
  layout: model,
  svg: [...model, 'layout'],
  search: model,
  bounds: [...model, 'search'],
  engine: [...solving, 'bounds'],
  studies: solving,
  question: [...solving, 'studies', 'formats', 'runs'],
  runs: [...solving, 'studies', 'formats', 'question', 'report'],
  report: [...solving, 'studies', 'formats', 'question', 'runs', 'layout', 'svg'],
  experiments: [...solving, 'studies', 'formats', 'question', 'runs'],
  library: [...solving, 'studies', 'formats', 'question'],
  cli: [...solving, 'studies', 'formats', 'question', 'runs', 'report', 'experiments'],
};

const layerRules = Object.entries(mayImport).map(([layer, allowed]) => {
  const barred = Object.keys(mayImport).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    { regex: '^(electron|svelte)(/|$)|/src-(main|renderer)/', message: 'The solver runs without a window.' },
    ...barred.map((other) => ({ regex: `^(\\.\\./)+${other}/`, message: `${layer}/ may not import ${other}/.` })),
    ...(layer === 'layout' ? [{ regex: '^node:', message: 'The layout also runs in the window.' }] : []),
    ...(layer === 'search' ? [{ regex: '^node:', message: 'The search has no I/O and no clock.' }] : []),
    ...(layer === 'bounds' ? [{ regex: '^node:', message: 'The prover has no I/O.' }] : []),
  ];
  return { files: [`src-solver/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

/** Each search stands on the shared parts of search/, and on no other search. */
const searches = ['pairs', 'cap', 'hops', 'order', 'supply', 'outbreak', 'fastcnp', 'baselines'];
const searchRule = {
  files: ['src-solver/search/*/**'],
  rules: {
    'no-restricted-syntax': [
      'error',
      {
        selector: `ImportDeclaration[source.value=/^\\.\\.\\u002F(${searches.join('|')})\\u002F/]`,
        message: 'Move what two searches need to a shared folder.',
      },
    ],
  },
};

export default defineConfig(
  { ignores: ['dist', 'out', 'release', '.cache'] },
  js.configs.recommended,
  typescript.configs.strict,
  svelte.configs.recommended,
  { ignores: ['src-renderer/**'], languageOptions: { globals: globals.node } },
  {
    files: ['src-renderer/**'],
    languageOptions: { globals: globals.browser },
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(node:|electron$)', message: 'The renderer is sandboxed.' }] },
      ],
    },
  },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  {
    files: ['src-*/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  layerRules,
  searchRule,
);
