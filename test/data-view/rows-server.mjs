// A table served over HTTP, for PagedDataModel. Node tests put it in a server of their own, and the
// browser's test runner serves it under /rows/. Each path is a table of its own.

import { json } from 'node:stream/consumers';

export class RowsTable {
  rows = Array.from({ length: 10_000 }, (_, id) => ({ id, name: `Row ${id}` }));
  /** The `start` of each request that came, and of each that the client gave up. */
  requested = [];
  aborted = [];
  isFailing = false;
  /** While this is an array, answers wait in it. */
  held = null;

  release() {
    const { held } = this;
    this.held = null;
    for (const answer of held) answer();
  }

  async handle(request, response) {
    const query = Object.fromEntries(new URL(request.url, 'http://localhost').searchParams);
    const body = request.method === 'GET' ? null : await json(request);
    if (request.method === 'PATCH') {
      if (body.release) this.release();
      else Object.assign(this, body);
      return response.end();
    }
    if (!body) this.requested.push(Number(query.start));
    response.on('close', () => response.writableEnded || this.aborted.push(Number(query.start)));
    if (this.held) await new Promise((resolve) => this.held.push(resolve));
    if (this.isFailing) return response.writeHead(503).end();
    if (body) Object.assign(this.rows[body.id], body);
    const rows = this.rows.filter(({ name }) => name.includes(query.filter ?? ''));
    if (query.sort === 'id descending') rows.reverse();
    const start = Number(query.start);
    response.writeHead(200, { 'content-type': 'application/json', 'cache-control': 'no-store' });
    return response.end(JSON.stringify({ total: rows.length, rows: rows.slice(start, start + Number(query.count)) }));
  }
}

export function rowsMiddleware() {
  const tables = new Map();
  return (context, next) => {
    if (!context.path.startsWith('/rows/')) return next();
    if (!tables.has(context.path)) tables.set(context.path, new RowsTable());
    Object.assign(context, { respond: false, status: 200 });
    return tables.get(context.path).handle(context.req, context.res);
  };
}
