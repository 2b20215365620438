// Writes the files that follow from the build. With --check it writes nothing, and fails if one is out of date.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { format, getFileInfo, resolveConfig } from 'prettier';
import { apiReport } from './generate/api-report.mjs';
import { reactComponents, reference, tagTypes } from './generate/from-manifest.mjs';
import { manifest } from './generate/manifest.mjs';

const files = [
  ['custom-elements.json', JSON.stringify(manifest)],
  ['src/elements/generated/tag-types.ts', tagTypes(manifest)],
  ['src/react/generated/components.ts', reactComponents(manifest)],
  ['docs/elements.md', reference(manifest)],
  ...apiReport(),
];

for (const [path, raw] of files) {
  const { inferredParser } = await getFileInfo(path, { ignorePath: '.prettierignore' });
  const text = inferredParser ? await format(raw, { ...(await resolveConfig(path)), filepath: path }) : raw;
  if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`${path} is out of date. Run "npm run generate", and read the diff: a release must keep all of it.`);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    console.log(`Wrote ${path}`);
  }
}
