import { execFileSync } from 'node:child_process';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';

const script = fileURLToPath(new URL('in-fake-dom.mjs', import.meta.url));

// The script asserts, and exits with an error if anything throws.
for (const name of ['jsdom', 'happy-dom'])
  it(`every tag can be mounted and removed in ${name}`, () => void execFileSync(process.execPath, [script, name]));
