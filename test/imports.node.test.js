import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { describe, it } from 'node:test';
import { Linter } from 'eslint';
import ts from 'typescript-eslint';
import { folderImports } from '../scripts/folder-imports.mjs';
import { importCircles } from '../scripts/import-circles.mjs';

const config = {
  files: ['**/*.ts'],
  languageOptions: { parser: ts.parser },
  plugins: { project: { rules: { folders: folderImports, circles: importCircles } } },
  rules: { 'project/folders': 'error', 'project/circles': 'error' },
};

/** What the linter would say if a file of the source held some code. */
const lint = (file, code) =>
  new Linter()
    .verify(code, config, resolve('src', file))
    .map(({ message }) => message)
    .join(' ');

describe('the rules for imports', () => {
  it('let code come only from an earlier layer, and types from any', () => {
    const file = 'enable/tools/new-tool.ts';
    assert.match(lint(file, "import { Backdrop } from '../window/backdrop.js';"), /only types from enable\/window/);
    assert.equal(lint(file, "import type { Backdrop } from '../window/backdrop.js';"), '');
    assert.equal(lint(file, "import { union } from '../geometry/extent.js';"), '');
    assert.match(lint('enable/loose.ts', ''), /belongs in one of/);
  });

  it('refuse a circle at run time, and name the way round', () => {
    const file = 'kiva/errors.ts';
    assert.match(lint(file, "export { FLIP } from './affine.js';"), /affine\.ts → errors\.ts/);
    assert.equal(lint(file, "import type { Point } from './affine.js';"), '');
  });
});
