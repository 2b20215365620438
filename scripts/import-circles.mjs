// An ESLint rule: no module needs itself at run time. In a circle, what is defined when depends on which module a
// program imports first. `import type` is gone by then, and `import()` runs later, so neither counts.

import { readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const fileOf = (importer, specifier) => resolve(dirname(importer), specifier).replace(/\.js$/, '.ts');

const known = new Map();

/** The files that a file on disk needs before it runs. */
function needsOf(file) {
  const modified = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (modified === undefined) return [];
  if (known.get(file)?.modified !== modified) {
    const { statements } = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
    const needs = statements
      .filter((each) => each.moduleSpecifier?.text.startsWith('.') && !(each.importClause ?? each).isTypeOnly)
      .map((each) => fileOf(file, each.moduleSpecifier.text));
    known.set(file, { modified, needs });
  }
  return known.get(file).needs;
}

/** The shortest chain of imports from one file to another, or `null`. */
function chainBetween(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, chain] of chains) {
    if (file === to) return chain;
    for (const next of needsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return null;
}

export const importCircles = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const { filename } = context;

    function check({ source, importKind, exportKind }) {
      if (!source?.value.startsWith('.') || importKind === 'type' || exportKind === 'type') return;
      const chain = chainBetween(fileOf(filename, source.value), filename);
      if (!chain) return;
      const names = chain.map((file) => relative(dirname(filename), file));
      context.report({ node: source, message: `This import comes back here at run time: ${names.join(' → ')}.` });
    }

    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
