// The figures of `peer-csv.bench.js`, in Node: `npm run bench:csv`. It needs the build.

import { execSync } from 'node:child_process';
import { measureCsv } from './peer-csv.bench.js';
import { RECORDS } from './data-samples.js';

execSync('node ../../scripts/install.mjs', { cwd: new URL('peers', import.meta.url), stdio: 'inherit' });
const figures = {};
for (const kind of Object.keys(RECORDS)) figures[kind] = await measureCsv({ kind, peer: './peers/udsv.js' });
console.log(`Node ${process.version}`);
console.table(figures);
if (Object.values(figures).some(({ ok }) => !ok)) process.exitCode = 1;
