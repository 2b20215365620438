// Reading CSV text into typed columns, beside uDSV. It runs in a page and in Node.

import { readTable } from 'enable-elements/data-view';
import { csvOf, RECORDS } from './data-samples.js';
import { inTurns, rounded } from './measure.js';

const ROWS = 500_000;

/** @param peer The address of uDSV's module. */
export async function measureCsv({ kind, peer }) {
  const { typedColumns } = await import(peer);
  const text = csvOf(ROWS, RECORDS[kind]);
  const lasts = {};
  const times = await inTurns(5, {
    ours: async () => (lasts.ours = (await readTable(text)).columns.map(({ values }) => values[ROWS - 1])),
    peer: () => (lasts.peer = typedColumns(text).map((values) => values[ROWS - 1])),
  });
  if (JSON.stringify(lasts.ours) !== JSON.stringify(lasts.peer)) throw new Error(`The readers differ on ${kind}.`);
  const ratio = rounded(times.ours / times.peer);
  return { MB: rounded(text.length / 1e6), ms: times.ours, uDSV: times.peer, ratio, ok: ratio <= 1 };
}

export default async function () {
  const rows = {};
  for (const kind of Object.keys(RECORDS))
    rows[kind] = await globalThis.inNewPage('./peer-csv.bench.js', 'measureCsv', {
      kind,
      peer: '/.cache/peers/udsv.js',
    });
  return { 'Reading 500,000 × 5 of CSV text': rows };
}
