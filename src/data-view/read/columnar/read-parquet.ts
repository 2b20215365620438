/** Reads Parquet one column of one row group at a time, so the page runs in between and the file is never held whole. */

import {
  parquetMetadataAsync,
  parquetRead,
  parquetSchema,
  snappyUncompress,
  type Compressors,
  type FileMetaData,
  type SchemaElement,
  type SchemaTree,
} from 'hyparquet';
import { ReadTableError } from '../../errors.js';
import type { ColumnDraft } from '../columns/drafts.js';
import { titlesOf } from '../layout/layout.js';
import { checkBytes, checkCells, MOST_BYTES, unpackingMeter } from '../limits.js';
import type { ReadTableOptions } from '../options.js';
import { unpackGzip, unpackZstd, type Codec } from './codecs.js';
import { unpackLz4Block, unpackOldLz4 } from './lz4.js';
import { readingAs, StoredColumn, type Run } from './stored-column.js';
import type { StoredType } from './stored-types.js';

const SUBJECT = 'Unpacked, the file is';
const SCALES = { MILLIS: 3, MICROS: 6, NANOS: 9 };
const CODECS = {
  SNAPPY: snappyUncompress,
  GZIP: unpackGzip,
  ZSTD: unpackZstd,
  LZ4: unpackOldLz4,
  LZ4_RAW: unpackLz4Block,
};

/** Each counts what it is about to unpack. Brotli's dictionary is large, so it loads only for a file that needs it. */
async function compressorsFor({ row_groups: groups }: FileMetaData, limit: number): Promise<Compressors> {
  const used = new Set(groups.flatMap(({ columns }) => columns.map((chunk) => chunk.meta_data?.codec)));
  if (used.has('LZO')) throw new ReadTableError('The Parquet file is compressed with LZO. Save it with another codec.');
  const codecs: Record<string, Codec> = { ...CODECS };
  if (used.has('BROTLI')) {
    const { decompressBrotli } = await import('hyparquet-compressors/src/brotli.js');
    codecs.BROTLI = (input, output) => output.set(decompressBrotli(input, output.length));
  }
  const meter = unpackingMeter(limit, SUBJECT);
  const metered = (codec: Codec) => (input: Uint8Array, size: number) => {
    meter(size);
    const output = new Uint8Array(size);
    if (size > 0) codec(input, output);
    return output;
  };
  return Object.fromEntries(Object.entries(codecs).map(([name, codec]) => [name, metered(codec)]));
}

function typeOf({ element, children }: SchemaTree): StoredType {
  const { type, converted_type: converted = '', logical_type: logical } = element;
  if (children.length > 0 || element.repetition_type === 'REPEATED') return { kind: 'other' };
  if (logical?.type === 'DECIMAL') return { kind: 'decimal', scale: logical.scale };
  if (converted === 'DECIMAL') return { kind: 'decimal', scale: element.scale ?? 0 };
  if (logical?.type === 'TIMESTAMP') return { kind: 'timestamp', scale: SCALES[logical.unit] };
  if (logical?.type === 'TIME') return { kind: 'time', scale: SCALES[logical.unit] };
  if (converted.startsWith('TIME'))
    return {
      kind: converted.startsWith('TIMESTAMP') ? 'timestamp' : 'time',
      scale: converted.endsWith('MILLIS') ? 3 : 6,
    };
  if (type === 'INT96') return { kind: 'timestamp', scale: 9 };
  if (converted === 'DATE' || logical?.type === 'DATE') return { kind: 'day' };
  if (converted === 'INTERVAL') return { kind: 'interval' };
  if (type === 'FLOAT' || logical?.type === 'FLOAT16') return { kind: 'float32' };
  return { kind: type === 'INT32' || type === 'INT64' || type === 'DOUBLE' ? 'number' : 'other' };
}

/** The library would round decimals and timestamps, so it is not told what they are, and gives what is stored. */
function asStored(element: SchemaElement, { kind }: StoredType): void {
  const isJson = element.converted_type === 'JSON' || element.logical_type?.type === 'JSON';
  if (!isJson && element.converted_type !== 'BSON' && ['number', 'float32', 'other'].includes(kind)) return;
  element.converted_type = isJson ? 'UTF8' : undefined;
  element.logical_type = undefined;
}

export function readParquet(blob: Blob, options: ReadTableOptions): Promise<ColumnDraft[]> {
  const slice = (start: number, end = blob.size) => {
    if (!(Number.isInteger(start + end) && start >= 0 && start <= end && end <= blob.size))
      throw new RangeError('It refers to bytes that it does not have');
    return blob.slice(start, end).arrayBuffer();
  };
  const file = { byteLength: blob.size, slice };
  const limit = options.maxBytes ?? MOST_BYTES;
  return readingAs('Parquet', options.signal, async (pause) => {
    const metadata = await parquetMetadataAsync(file);
    const groups = metadata.row_groups;
    const fields = parquetSchema(metadata).children;
    const chunks = groups.flatMap(({ columns }) => columns.map((chunk) => chunk.meta_data));
    const rowCount = groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
    checkBytes(
      chunks.reduce((sum, chunk) => sum + Number(chunk?.total_uncompressed_size ?? 0), 0),
      limit,
      SUBJECT,
    );
    checkCells(rowCount, fields.length, options);
    // A few bytes can stand for lists of any length.
    checkCells(
      chunks.reduce((sum, chunk) => sum + Number(chunk?.num_values ?? 0), 0),
      1,
      options,
    );
    const compressors = await compressorsFor(metadata, limit);
    const titles = titlesOf(
      fields.map(({ element }) => element.name),
      fields.length,
    );

    const drafts: ColumnDraft[] = [];
    for (const [index, field] of fields.entries()) {
      const type = typeOf(field);
      asStored(field.element, type);
      const column = new StoredColumn(titles[index] ?? '', type, rowCount, options);
      const parsers = field.element.type === 'INT96' ? { timestampFromNanoseconds: (ticks: bigint) => ticks } : {};
      let rowStart = 0;
      for (const group of groups.filter((each) => each.num_rows > 0)) {
        const runs: Run[] = [];
        const rowEnd = rowStart + Number(group.num_rows);
        const onChunk = ({ columnData }: { columnData: Run }) => runs.push(columnData);
        await parquetRead({
          file,
          metadata,
          compressors,
          parsers,
          utf8: false,
          columns: [field.element.name],
          rowStart,
          rowEnd,
          onChunk,
        });
        await pause();
        for (const run of runs) await column.add(run);
        options.onProgress?.((index + (rowStart = rowEnd) / rowCount) / fields.length);
      }
      drafts.push(await column.finish());
    }
    return drafts;
  });
}
