// Dev server plugins that serve `enable-elements/…` from the TypeScript source, with no build.

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { esbuildPlugin } from '@web/dev-server-esbuild';

export const rootDir = fileURLToPath(new URL('..', import.meta.url));

const { name, exports } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

/** Only what package.json exports resolves, so tests and demos see just the public API. */
function sourceOf(specifier) {
  const subpath = `.${specifier.slice(name.length)}`;
  const tag = /^\.\/elements\/(.+)\.js$/.exec(subpath)?.[1];
  const target = tag ? exports['./elements/*.js'].replace('*', tag) : exports[subpath];
  if (!target) throw new Error(`${specifier} is not an entry of the package.`);
  return target.replace('./dist/', '/src/').replace(/\.js$/, '.ts');
}

export const sourcePlugins = () => [
  {
    name: 'package-entries',
    resolveImport: ({ source }) => (source === name || source.startsWith(`${name}/`) ? sourceOf(source) : undefined),
  },
  esbuildPlugin({ ts: true, target: 'es2022', tsconfig: fileURLToPath(new URL('../tsconfig.json', import.meta.url)) }),
];

export const nodeResolve = { browser: true, exportConditions: ['browser', 'production'] };
