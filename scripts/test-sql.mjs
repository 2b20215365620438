// Holds the SQL entry to the results in memory, on a PostgreSQL server of its own and on DuckDB. It needs the build.

import { installDrivers } from './databases/engines.mjs';

installDrivers();
process.argv.push('test/sql/engines.suite.mjs');
await import('./test-node.mjs');
