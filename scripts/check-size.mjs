// Checks what a single tag costs: minified and gzipped, with lit, without the chunks that load on first use.

import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from 'esbuild';
import { rollup } from 'rollup';

const BUDGETS = { 'enable-canvas': 45_000, 'data-view': 35_000, 'pyface-dialog': 12_000 };
/** Measured too, since few canvases are empty. */
const SHAPES = ['enable-box', 'enable-label'];
// Licence comments go to a file of their own, as in dist/bundle.
const MINIFY = { minify: true, format: 'esm', legalComments: 'external' };

for (const tag of [...Object.keys(BUDGETS), ...SHAPES]) {
  const budget = BUDGETS[tag];
  const build = await rollup({
    input: `dist/elements/tags/${tag}.js`,
    preserveEntrySignatures: false,
    plugins: [nodeResolve({ browser: true })],
    onwarn() {},
  });
  const { output } = await build.generate({});
  const eager = new Set(output.filter((chunk) => chunk.isEntry));
  for (const chunk of eager) for (const name of chunk.imports) eager.add(output.find((each) => each.fileName === name));
  let size = 0;
  for (const { code } of eager) size += gzipSync((await transform(code, MINIFY)).code).length;
  console.log(`${tag}: ${size.toLocaleString('en')}${budget ? ` of ${budget.toLocaleString('en')}` : ''} bytes`);
  if (size > budget) process.exitCode = 1;
}
