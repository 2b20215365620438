// Runs every `*.node.test.js`, or the files given, in Node against the build.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';
import { tally } from './tally.mjs';

const given = process.argv.slice(2);
const all = readdirSync('test', { recursive: true })
  .filter((path) => path.endsWith('.node.test.js'))
  .map((path) => join('test', path));

const counts = { passed: 0, failed: 0 };
const count = (outcome) => (test) => {
  if (outcome === 'failed') process.exitCode = 1;
  if (test.details.type !== 'suite' && !test.skip) counts[outcome]++;
};

run({ files: given.length > 0 ? given : all })
  .on('test:pass', count('passed'))
  .on('test:fail', count('failed'))
  .compose(new spec())
  .pipe(process.stdout);

process.on('exit', () => tally(counts.passed, counts.failed));
