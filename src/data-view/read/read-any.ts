import { describeValue } from '../../traits/index.js';
import { ReadTableError } from '../errors.js';
import { ColumnTableDataModel, type TableColumn } from '../models/column-table-data-model.js';
import { checkBytes, MOST_CSV_BYTES, MOST_WHOLE_BYTES } from './limits.js';
import type { ReadTableOptions, TableSource } from './options.js';
import { readCsv } from './read-csv.js';
import { looksLikeJson, readJson } from './read-json.js';
import { openText, textStart } from './text-file.js';

/** The part of the progress that a download takes. */
const DOWNLOAD = 0.3;

const CHOICES = { format: ['csv', 'tsv', 'json', 'jsonl', 'xlsx'], decimal: ['.', ','], dateOrder: ['dmy', 'mdy'] };

/** The first bytes of files that people mistake for tables. */
const OTHER_FILES = {
  '\xd0\xcf\x11\xe0': 'an old Excel workbook (.xls), or one with a password. Save it as xlsx, without a password',
  '\x1f\x8b': 'compressed with gzip. Unpack it first',
  '%PDF-': 'a PDF, not a table',
  PAR1: 'Parquet, which cannot be read. Save it as CSV',
};

function checkOptions(options: ReadTableOptions): void {
  const refuse = (name: keyof ReadTableOptions, accepts: string) => {
    throw new ReadTableError(`The ${name} option must be ${accepts}, not ${describeValue(options[name])}.`);
  };
  for (const name of ['format', 'decimal', 'dateOrder'] as const) {
    const value = options[name];
    if (value !== undefined && !CHOICES[name].includes(value)) refuse(name, `one of ${describeValue(CHOICES[name])}`);
  }
  if (options.delimiter !== undefined && !/^[^"\r\n]$/.test(options.delimiter)) refuse('delimiter', 'one character');
  const { skipRows = 0 } = options;
  if (!Number.isInteger(skipRows) || skipRows < 0) refuse('skipRows', 'a count');
}

async function download(response: Response, limit: number, { onProgress, signal }: ReadTableOptions): Promise<Blob> {
  const reader = response.body?.getReader();
  const cancel = () => void reader?.cancel().catch(() => undefined);
  signal?.addEventListener('abort', cancel);
  try {
    if (!response.ok) throw new ReadTableError(`The server answered ${response.status}.`);
    const expected = Number(response.headers.get('content-length'));
    checkBytes(expected, limit);
    const parts: Blob[] = [];
    for (let size = 0, part; (part = (await reader?.read())?.value);) {
      parts.push(new Blob([part]));
      checkBytes((size += part.length), limit);
      if (expected > 0) onProgress?.(DOWNLOAD * Math.min(1, size / expected));
    }
    signal?.throwIfAborted();
    return new Blob(parts);
  } finally {
    signal?.removeEventListener('abort', cancel);
    cancel();
  }
}

function toBlob(source: unknown, limit: number): Blob {
  if (source instanceof Blob) return source;
  if (typeof source === 'string' || source instanceof ArrayBuffer || ArrayBuffer.isView(source)) {
    checkBytes(typeof source === 'string' ? source.length : source.byteLength, limit);
    return new Blob([source as BlobPart]);
  }
  throw new ReadTableError(`readTable takes text, bytes, a Blob or a Response, not ${describeValue(source)}.`);
}

async function readColumns(blob: Blob, options: ReadTableOptions): Promise<TableColumn[]> {
  const head = new Uint8Array(await blob.slice(0, 4096).arrayBuffer());
  const magic = String.fromCharCode(...head.subarray(0, 8));
  const other = Object.entries(OTHER_FILES).find(([start]) => magic.startsWith(start) && !options.format);
  if (other) throw new ReadTableError(`The file is ${other[1]}.`);
  if (options.format === 'xlsx' || magic.startsWith('PK\x03\x04')) {
    return (await import('./read-xlsx.js')).readXlsx(blob, options);
  }
  const file = await openText(blob, head, options);
  const { text } = await textStart(file, 1);
  if (options.format?.startsWith('json') ?? looksLikeJson(text)) {
    checkBytes(blob.size, options.maxBytes ?? MOST_WHOLE_BYTES);
    return readJson((await textStart(file, Infinity)).text, options);
  }
  if (!options.format && /^\s*<(!doctype|html|\?xml|table)\b/i.test(text)) {
    throw new ReadTableError('The file is a web page or XML, not a table. To read it anyway, set the format option.');
  }
  return readCsv(file, options);
}

export async function readAny(source: TableSource, given: ReadTableOptions): Promise<ColumnTableDataModel> {
  checkOptions(given);
  given.signal?.throwIfAborted();
  const limit = given.maxBytes ?? MOST_CSV_BYTES;
  const isDownload = source instanceof Response;
  const blob = isDownload ? await download(source, limit, given) : toBlob(source, limit);
  checkBytes(blob.size, limit);
  const start = isDownload ? DOWNLOAD : 0;
  const columns = await readColumns(blob, {
    ...given,
    encoding: typeof source === 'string' ? 'utf-8' : given.encoding,
    onProgress: (fraction) => fraction < 1 && given.onProgress?.(start + (1 - start) * fraction),
  });
  given.signal?.throwIfAborted();
  given.onProgress?.(1);
  return new ColumnTableDataModel({ columns });
}
