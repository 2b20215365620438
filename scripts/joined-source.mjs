// A dev server plugin that joins the source's modules into a few chunks. Each entry keeps its address, and what loads
// late still does. Without it, a run of every test file spends much of its time on fetching the same small files.

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { transform } from 'esbuild';
import { rollup } from 'rollup';
import { rootDir } from './source-plugins.mjs';

const read = (path) => readFileSync(join(rootDir, path), 'utf8');

function entryFiles() {
  const entries = Object.values(JSON.parse(read('package.json')).exports)
    .filter((path) => /^\.\/dist\/[^*]+\.js$/.test(path))
    .map((path) => path.replace('./dist/', 'src/').replace(/\.js$/, '.ts'));
  return [...entries, ...readdirSync(join(rootDir, 'src/elements/tags')).map((file) => `src/elements/tags/${file}`)];
}

// Rollup joins them, because esbuild would rename classes, and error messages name those.
async function joinedFiles() {
  const tsconfigRaw = read('tsconfig.json');
  const typescript = {
    name: 'typescript',
    resolveId: (id, from) => from && join(dirname(from), id.replace(/\.js$/, '.ts')),
    transform: async (code) => (await transform(code, { loader: 'ts', target: 'es2022', tsconfigRaw })).code,
  };
  const bundle = await rollup({
    input: Object.fromEntries(entryFiles().map((file) => [file, join(rootDir, file)])),
    external: (id) => !id.startsWith('.') && !isAbsolute(id),
    treeshake: false,
    plugins: [typescript],
  });
  const { output } = await bundle.generate({ entryFileNames: '[name]', chunkFileNames: 'joined/[name]-[hash].js' });
  return new Map(output.map(({ fileName, code }) => [`/${fileName}`, code]));
}

export function joinedSource() {
  let files;
  return {
    name: 'joined-source',
    async serverStart() {
      files = await joinedFiles();
    },
    serve: ({ path }) => files.get(path),
  };
}
