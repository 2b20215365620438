// The public API as text, so that any change to it shows in a diff: each entry's exports, and the
// declarations that those refer to without their being exported.

import ts from 'typescript';
import { checker, entries, isOurs, resolved } from './typings.mjs';

const printer = ts.createPrinter({ removeComments: true });
const exported = new Set(entries.flatMap(({ exports }) => [...exports.values()]));

const statementOf = (declaration) => (ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration);
const statementsOf = (symbol) =>
  (symbol.declarations ?? [])
    .filter(isOurs)
    .map(statementOf)
    .filter((node) => node.parent && ts.isSourceFile(node.parent));

/** The compiler orders these by which it met first, which changes with unrelated code. */
const INFERRED_UNION = /"[^"\n]*"( \| "[^"\n]*")+/g;

function print(symbol) {
  return statementsOf(symbol)
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .join('\n')
    .replace(/^ +(#private|private \w+( \w+)?);\n|import\("\.[^"]*"\)\.|^(export )?(declare )?/gm, '')
    .replace(INFERRED_UNION, (union) => union.split(' | ').sort().join(' | '));
}

/** Adds to `found` the unexported declarations that `symbol` mentions, at any depth. */
function collectMentioned(symbol, found) {
  const visit = (node) => {
    const named = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const target = named && resolved(named);
    if (target && !exported.has(target) && !found.has(target) && statementsOf(target).length > 0)
      collectMentioned(target, found.add(target));
    ts.forEachChild(node, visit);
  };
  statementsOf(symbol).forEach(visit);
}

/** Names that are not exported need not be unique, so each comes with its module. */
const printWithModule = (symbol) =>
  `// ${statementsOf(symbol)[0]
    .getSourceFile()
    .fileName.replace(/^.*dist\/|\.d\.ts$/g, '')}\n${print(symbol)}`;

const byName = (a, b) => (a.name < b.name ? -1 : Number(a.name > b.name));

/** The text of each file of the report, by its path. The main entry only re-exports, so it has none. */
export function apiReport() {
  const listed = new Set();
  return entries
    .filter(({ specifier }) => specifier.includes('/'))
    .map(({ specifier, exports }) => {
      const [symbols, before] = [[...exports.values()].sort(byName), listed.size];
      for (const symbol of symbols) collectMentioned(symbol, listed);
      const mentioned = [...listed].slice(before).sort(byName);
      const sections = [
        `// ${specifier}\n// Generated from the typings by \`npm run generate\`. Do not edit.`,
        ...symbols.map((symbol) => `export ${print(symbol)}`),
      ];
      if (mentioned.length > 0)
        sections.push('// Not exported, but part of the types above', ...mentioned.map(printWithModule));
      return [`api/${specifier.split('/').slice(1).join('-')}.txt`, `${sections.join('\n\n')}\n`];
    });
}
