// Installs the current folder's dependencies when they are missing or older than the lock file, so that `npm start`
// and `npm test` work on a fresh clone. It must import nothing that needs installing.

import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  // A shell, because npm is a batch file on Windows. No scripts: the caller builds next.
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', {
    shell: true,
    stdio: 'inherit',
  });
  process.exit(status ?? 1);
}
