/** Reads Arrow's file and stream formats. Version 2 of Feather is the first of them. */

import {
  CompressionType,
  getCompressionCodec,
  setCompressionCodec,
  tableFromIPC,
  Type,
  type DataType,
  type Table,
} from '@uwdata/flechette';
import type { ColumnDraft } from '../columns/drafts.js';
import { titlesOf } from '../layout/layout.js';
import { checkCells, MOST_BYTES, unpackingMeter } from '../limits.js';
import type { ReadTableOptions } from '../options.js';
import { unpackUnsizedZstd, unpackZstd } from './codecs.js';
import { unpackLz4Frame, unpackUnsizedLz4 } from './lz4.js';
import { readingAs, StoredColumn } from './stored-column.js';
import { plainCell, type StoredType } from './stored-types.js';

const CODECS = [
  { id: CompressionType.LZ4_FRAME, fill: unpackLz4Frame, unsized: unpackUnsizedLz4 },
  { id: CompressionType.ZSTD, fill: unpackZstd, unsized: unpackUnsizedZstd },
];
type ArrowCodec = (typeof CODECS)[number];
/** Integers as they are stored, since the library would round them or throw. */
const AS_STORED = { useBigInt: true, useBigIntTimestamp: true, useDecimalInt: true };

/** The library's codecs are shared with any other user of it in the page, so they are put back at once. */
function decode(bytes: Uint8Array, unpack: (codec: ArrowCodec, input: Uint8Array, size: number) => Uint8Array): Table {
  const before = CODECS.map(({ id }) => [id, getCompressionCodec(id)] as const);
  for (const codec of CODECS)
    setCompressionCodec(codec.id, { decode: (input, size) => unpack(codec, input, size), encode: (input) => input });
  try {
    return tableFromIPC(bytes, AS_STORED);
  } finally {
    for (const [id, codec] of before) setCompressionCodec(id, codec as NonNullable<typeof codec>);
  }
}

/** The library unpacks everything in one call. So a first call only lists the work, which is then done in slices. */
async function tableOf(bytes: Uint8Array, limit: number, pause: () => Promise<void>): Promise<Table> {
  const meter = unpackingMeter(limit, 'Unpacked, the file is');
  const outputs: Uint8Array[] = [];
  const jobs: (() => void)[] = [];
  const listed = decode(bytes, ({ fill, unsized }, input, size) => {
    // Apache's library for JavaScript writes the packed size where the unpacked one belongs.
    const isSized = size !== input.length;
    if (isSized) meter(size);
    const output = isSized ? new Uint8Array(size) : unsized(input, meter);
    if (isSized && size > 0) jobs.push(() => fill(input, output));
    outputs.push(output);
    return output;
  });
  if (jobs.length === 0) return listed;
  for (const job of jobs) {
    job();
    await pause();
  }
  let next = 0;
  return decode(bytes, () => outputs[next++] ?? new Uint8Array());
}

/** The type of the values that a dictionary or a run stands for. */
function valueTypeOf(type: DataType): DataType {
  if (type.typeId === Type.Dictionary) return valueTypeOf(type.dictionary);
  return type.typeId === Type.RunEndEncoded ? valueTypeOf(type.children[1].type) : type;
}

function typeOf(type: DataType): StoredType {
  if (type.typeId === Type.Int) return { kind: 'number' };
  if (type.typeId === Type.Float) return { kind: type.precision === 2 ? 'number' : 'float32' };
  if (type.typeId === Type.Decimal) return { kind: 'decimal', scale: type.scale };
  // The library gives both kinds of date in milliseconds.
  if (type.typeId === Type.Date) return { kind: 'timestamp', scale: 3 };
  if (type.typeId === Type.Timestamp) return { kind: 'timestamp', scale: 3 * type.unit };
  if (type.typeId === Type.Time || type.typeId === Type.Duration) return { kind: 'time', scale: 3 * type.unit };
  return { kind: 'other' };
}

/** A list or a record with its decimals and times as cells would have them, which the integers alone do not tell. */
function nestedValue(value: unknown, given: DataType): unknown {
  const type = valueTypeOf(given);
  if (value === null || type.typeId === Type.Union) return value;
  if (!('children' in type)) return typeOf(type).kind === 'other' ? value : plainCell(value, typeOf(type));
  const [first] = type.children;
  if (type.typeId === Type.Struct) {
    // The entries of a map are pairs.
    const fieldOf = (name: string, at: number) => (value as Record<string, unknown>)[Array.isArray(value) ? at : name];
    const fields = type.children.map(
      (child, at) => [child.name, nestedValue(fieldOf(child.name, at), child.type)] as const,
    );
    return Array.isArray(value) ? fields.map(([, each]) => each) : Object.fromEntries(fields);
  }
  const items = Array.from(value as Iterable<unknown>, (item) => nestedValue(item, first.type));
  return type.typeId === Type.Map ? Object.fromEntries(items as [string, unknown][]) : items;
}

export function readArrow(blob: Blob, options: ReadTableOptions): Promise<ColumnDraft[]> {
  return readingAs('Arrow', options.signal, async (pause) => {
    const table = await tableOf(new Uint8Array(await blob.arrayBuffer()), options.maxBytes ?? MOST_BYTES, pause);
    const { fields } = table.schema;
    if (fields.length === 0) throw new RangeError('It has no columns');
    checkCells(table.numRows, fields.length, options);
    const titles = titlesOf(table.names, fields.length);
    const drafts: ColumnDraft[] = [];
    for (const [index, field] of fields.entries()) {
      const type = valueTypeOf(field.type);
      const column = new StoredColumn(titles[index] ?? '', typeOf(type), table.numRows, options);
      for (const batch of table.getChildAt(index).data) {
        const at = (row: number) => nestedValue(batch.at(row), type);
        await column.add('children' in type ? { length: batch.length, at } : batch);
        await pause();
      }
      drafts.push(await column.finish());
      options.onProgress?.((index + 1) / fields.length);
    }
    return drafts;
  });
}
