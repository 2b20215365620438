import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';
import { folderImports } from './scripts/folder-imports.mjs';
import { importCircles } from './scripts/import-circles.mjs';

const WINDOW_GLOBALS = `window self document navigator addEventListener removeEventListener getComputedStyle matchMedia
  requestAnimationFrame cancelAnimationFrame devicePixelRatio innerWidth innerHeight visualViewport getSelection
  ResizeObserver IntersectionObserver MutationObserver CSSStyleSheet`.split(/\s+/);

export default defineConfig(
  { ignores: ['dist/', '.cache/', 'test/fixtures/'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'prefer-const': 'error', 'no-var': 'error' } },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { project: { rules: { 'folder-imports': folderImports, 'import-circles': importCircles } } },
    rules: {
      'project/folder-imports': 'error',
      'project/import-circles': 'error',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // An interface beside a class is how a trait gets a setter that takes more than its getter gives.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/related-getter-setter-pairs': 'off',
      // It cannot see that a class made by `with()` extends its base.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      // A hook declares its arguments in an overload, and its default implementation ignores them.
      '@typescript-eslint/unified-signatures': 'off',
    },
  },
  {
    // These folders run in Node and in workers.
    files: ['src/**/*.ts'],
    ignores: ['src/{elements,testing,react}/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'customElements', 'localStorage'] },
  },
  {
    files: ['src/elements/**/*.ts'],
    extends: [lit['flat/recommended'], wc['flat/recommended']],
    // Lit calls a template's event listeners on the element.
    rules: { '@typescript-eslint/unbound-method': 'off' },
  },
  {
    // An element may be in another window than its code.
    files: ['src/elements/**/*.ts'],
    ignores: ['src/elements/shared/{place,boxes}.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...WINDOW_GLOBALS.map((name) => ({ name, message: "Take it from the element's own window: see place.ts." })),
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'BinaryExpression[operator=instanceof][right.name=/^(HTML|SVG)\\w*Element$|^(Node|Element|Text|ShadowRoot|\\w*Event)$/]',
          message: "This is false of another window's objects: see place.ts.",
        },
        {
          selector: 'MemberExpression[property.name=/^(getBoundingClientRect|currentCSSZoom)$/]',
          message: 'Browsers disagree on this under CSS zoom: see boxes.ts.',
        },
      ],
    },
  },
  { files: ['demo/**/*.js', 'bench/**/*.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.jsx'],
    languageOptions: { globals: globals.browser, parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  { files: ['test/**/*.{ts,tsx}'], extends: [ts.configs.recommended] },
  {
    files: ['test/**/*.js'],
    ignores: ['**/*.node.test.js'],
    languageOptions: { globals: { ...globals.browser, ...globals.mocha } },
  },
  { files: ['**/*.mjs', '**/*.node.test.js'], languageOptions: { globals: globals.node } },
);
