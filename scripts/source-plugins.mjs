// Dev server plugins that serve `enable-elements/…` from the TypeScript source, with no build.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { build, transformSync } from 'esbuild';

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

/**
 * React is CommonJS, so a `.jsx` file is served bundled with it and with the library's React entry. The
 * rest of the library stays outside, to be shared with the page. `?react=18` picks that version.
 */
const reactPlugin = {
  name: 'react',
  resolveMimeType: ({ path }) => (path.endsWith('.jsx') ? 'js' : undefined),
  async serve({ path, query }) {
    const file = join(rootDir, path);
    if (!path.endsWith('.jsx') || !existsSync(file)) return undefined;
    const library = ({ path: source }) => {
      const target = source.startsWith('.') ? '/src/elements/index.ts' : sourceOf(source);
      return target.startsWith('/src/react/') ? { path: join(rootDir, target) } : { path: target, external: true };
    };
    const { outputFiles } = await build({
      entryPoints: [file],
      absWorkingDir: rootDir,
      bundle: true,
      write: false,
      format: 'esm',
      jsx: 'automatic',
      alias: query.react === '18' ? { react: 'react-18', 'react-dom': 'react-dom-18' } : {},
      plugins: [
        {
          name: 'library',
          setup: ({ onResolve }) => onResolve({ filter: /^enable-elements|\/elements\/index\.js$/ }, library),
        },
      ],
    });
    return outputFiles[0].text;
  },
};

/** Loads into Node, with no build, an entry that imports nothing. */
export function importSource(specifier) {
  const { code } = transformSync(readFileSync(rootDir + sourceOf(specifier), 'utf8'), { loader: 'ts' });
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}

export const sourcePlugins = () => [
  reactPlugin,
  {
    name: 'package-entries',
    resolveImport: ({ source }) => (source === name || source.startsWith(`${name}/`) ? sourceOf(source) : undefined),
  },
  esbuildPlugin({ ts: true, target: 'es2022', tsconfig: fileURLToPath(new URL('../tsconfig.json', import.meta.url)) }),
];

export const nodeResolve = { browser: true, exportConditions: ['browser', 'production'] };
