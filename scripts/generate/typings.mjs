// The package's typings, as a user's compiler sees them. Everything that is generated starts from these.

import { readFileSync } from 'node:fs';
import ts from 'typescript';

const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));

const files = Object.entries(exports)
  .filter(([, path]) => /^\.\/dist\/[^*]+\.js$/.test(path))
  .map(([subpath, path]) => ({ specifier: name + subpath.slice(1), path: path.replace(/\.js$/, '.d.ts') }));

const compilerOptions = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  jsx: ts.JsxEmit.ReactJSX,
  types: ['node'],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

export const program = ts.createProgram(
  files.map(({ path }) => path),
  compilerOptions,
);
export const checker = program.getTypeChecker();

export const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
export const isOurs = (declaration) => !declaration.getSourceFile().fileName.includes('/node_modules/');

/** Each entry, with its exports by name. */
export const entries = files.map(({ specifier, path }) => {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
  return { specifier, exports: new Map(symbols.map((symbol) => [symbol.name, resolved(symbol)])) };
});
