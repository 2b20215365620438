// Fails if a name that a release has had is gone from the typings or the manifest. With --record, which is for
// making a release, it adds today's names to the list.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { checker, entries, isOurs } from './generate/typings.mjs';

const LIST = 'api/released.json';

const isPublic = ({ name, declarations }) =>
  !/^(#|__)|^prototype$/.test(name) &&
  declarations?.some((each) => isOurs(each) && !(ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Private));

/** Inherited members count, so that one may move to a base class. An override of the platform's own does not. */
function membersOf(symbol) {
  const { Class, Interface, Variable } = ts.SymbolFlags;
  const namesIn = (type) => (type.isUnion() ? [] : checker.getPropertiesOfType(type));
  const instance = symbol.flags & (Class | Interface) ? namesIn(checker.getDeclaredTypeOfSymbol(symbol)) : [];
  const own = symbol.flags & (Class | Variable) ? namesIn(checker.getTypeOfSymbol(symbol)) : [];
  return [...instance.map((each) => [each.name, each]), ...own.map((each) => [`.${each.name}`, each])];
}

/** For each entry, export and tag: all that it has, and whether each is the library's own. */
const present = new Map();
for (const { specifier, exports } of entries) {
  present.set(specifier, new Map([...exports.keys()].map((name) => [name, true])));
  if (!specifier.includes('/')) continue;
  for (const [name, symbol] of exports)
    present.set(`${specifier} ${name}`, new Map(membersOf(symbol).map(([key, each]) => [key, isPublic(each)])));
}
const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
for (const element of modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName)) {
  const names = ['attributes', 'events', 'slots', 'cssParts', 'cssProperties'].flatMap((kind) =>
    (element[kind] ?? []).map(({ name }) => [`${kind}:${name.replace(/^\[|=.*|\]$/g, '')}`, true]),
  );
  present.set(`<${element.tagName}>`, new Map(names));
}

const released = existsSync(LIST) ? JSON.parse(readFileSync(LIST, 'utf8')) : {};
const gone = Object.entries(released).flatMap(([owner, names]) =>
  present.has(owner)
    ? names.split(' ').flatMap((name) => (name === '' || present.get(owner).has(name) ? [] : `${owner}: ${name}`))
    : owner,
);
if (gone.length > 0) {
  console.error(`These names have been released, and are gone:\n${gone.join('\n')}`);
  process.exitCode = 1;
} else if (process.argv.includes('--record')) {
  for (const [owner, names] of present) {
    const own = [...names].flatMap(([name, isOwn]) => (isOwn ? name : []));
    const all = new Set([...(released[owner]?.split(' ') ?? []), ...own]);
    if (all.size > 0 || !owner.includes(' ')) released[owner] = [...all].sort().join(' ');
  }
  writeFileSync(LIST, `${JSON.stringify(released, null, 2)}\n`);
} else console.log(`All that ${Object.keys(released).length} entries, exports and tags were released with is there.`);
