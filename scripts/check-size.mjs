// Checks what a page's imports cost: minified and gzipped, with lit, without the chunks that load on first use.

import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from 'esbuild';
import { rollup } from 'rollup';

const built = (path) => JSON.stringify(resolve(`dist/${path}.js`));
const tags = (...names) => names.map((name) => `import ${built(`elements/tags/${name}`)};`).join('');
const classes = (names) => `import { ${names} } from ${built('enable/entry')}; globalThis.used = [${names}];`;
const shapes = ['box', 'ellipse', 'line', 'polygon', 'label', 'image', 'container', 'path', 'connector'].map(
  (name) => `enable-${name}`,
);

const PAGES = {
  'enable-label, with its canvas': { source: tags('enable-label'), limit: 104_000 },
  'data-view': { source: tags('data-view'), limit: 104_000 },
  'pyface-dialog': { source: tags('pyface-dialog'), limit: 17_000 },
  'pyface-dock': { source: tags('pyface-dock') },
  'pyface-code-editor': { source: tags('pyface-code-editor') },
  'every shape tag': { source: tags(...shapes) },
  'an editor of objects that saves its scene': {
    source:
      tags('enable-canvas') +
      classes('Box, Container, DragTool, MoveCommandTool, ResizeCommandTool, sceneFromJSON, sceneToJSON'),
  },
  'shapes, a table and a dialog': { source: tags('enable-box', 'enable-label', 'data-view', 'pyface-dialog') },
  'every tag': { source: `import ${built('index')};` },
};
// Licence comments go to a file of their own, as in dist/bundle.
const MINIFY = { minify: true, format: 'esm', legalComments: 'external' };

for (const [name, { source, limit }] of Object.entries(PAGES)) {
  const page = {
    name: 'page',
    resolveId: (id) => (id === 'page' ? id : null),
    load: (id) => (id === 'page' ? source : null),
  };
  const build = await rollup({
    input: 'page',
    preserveEntrySignatures: false,
    plugins: [page, nodeResolve({ browser: true })],
    onwarn(warning) {
      if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
    },
  });
  const { output } = await build.generate({});
  const eager = new Set(output.filter((chunk) => chunk.isEntry));
  for (const chunk of eager) for (const name of chunk.imports) eager.add(output.find((each) => each.fileName === name));
  let size = 0;
  for (const { code } of eager) size += gzipSync((await transform(code, MINIFY)).code).length;
  console.log(`${name}: ${size.toLocaleString('en')}${limit ? ` of ${limit.toLocaleString('en')}` : ''} bytes`);
  if (size > limit) process.exitCode = 1;
}
