export { SqlRequestError } from './sql-request.js';
export type { SqlColumn } from './sql-column.js';
export { SqlTable } from './sql-table.js';
export type { SqlQuery, SqlTableOptions } from './sql-table.js';
