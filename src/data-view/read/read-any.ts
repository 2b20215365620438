import { describeValue } from '../../traits/index.js';
import { ReadTableError } from '../errors.js';
import { ColumnTableDataModel } from '../models/column-table-data-model.js';
import type { ColumnDraft } from './columns/drafts.js';
import { finishColumns } from './columns/meanings.js';
import { binaryFormatOf, refuseOtherFiles } from './file-kinds.js';
import { checkBytes, MOST_WHOLE_BYTES } from './limits.js';
import type { ReadTableOptions, TableSource } from './options.js';
import { blobOf, checkedText, DOWNLOAD } from './source.js';
import { readCsv } from './text/read-csv.js';
import { looksLikeJson, readJson } from './text/read-json.js';
import { encodingMarked, openText, textFileOf, textStart } from './text/text-file.js';

const CHOICES = {
  format: ['csv', 'tsv', 'json', 'jsonl', 'xlsx', 'parquet', 'arrow'],
  decimal: ['.', ','],
  dateOrder: ['dmy', 'mdy'],
};

const HEAD = 4096;
const headOf = async (blob: Blob) => new Uint8Array(await blob.slice(0, HEAD).arrayBuffer());

function checkOptions(options: ReadTableOptions): void {
  const refuse = (name: keyof ReadTableOptions, accepts: string) => {
    throw new ReadTableError(`The ${name} option must be ${accepts}, not ${describeValue(options[name])}.`);
  };
  for (const name of ['format', 'decimal', 'dateOrder'] as const) {
    const value = options[name];
    if (value !== undefined && !CHOICES[name].includes(value)) refuse(name, `one of ${describeValue(CHOICES[name])}`);
  }
  if (options.delimiter !== undefined && !/^[^"\r\n]$/.test(options.delimiter)) refuse('delimiter', 'one character');
  const { skipRows = 0, convert = false } = options;
  if (typeof convert !== 'boolean' && !Array.isArray(convert)) refuse('convert', 'true, false or a list of titles');
  if (!Number.isInteger(skipRows) || skipRows < 0) refuse('skipRows', 'a count');
}

async function readColumns(source: Blob | string, options: ReadTableOptions): Promise<ColumnDraft[]> {
  const isText = typeof source === 'string';
  // Of text, only the start is made bytes, to tell what kind of file it is.
  const head = isText ? new TextEncoder().encode(source.slice(0, HEAD)) : await headOf(source);
  const blob = isText ? new Blob([head]) : source;
  const format = binaryFormatOf(head) ?? options.format;
  if (format === 'xlsx') return (await import('./xlsx/read-xlsx.js')).readXlsx(blob, options);
  if (format === 'parquet') return (await import('./columnar/read-parquet.js')).readParquet(blob, options);
  if (format === 'arrow') return (await import('./columnar/read-arrow.js')).readArrow(blob, options);
  if (!format || !options.encoding) refuseOtherFiles(head, options.encoding !== undefined);
  const file = isText ? textFileOf(source, options.signal) : await openText(blob, head, options);
  const { text } = await textStart(file, 1);
  if (format?.startsWith('json') ?? looksLikeJson(text)) {
    checkBytes(isText ? source.length : blob.size, options.maxBytes ?? MOST_WHOLE_BYTES);
    return readJson(file, options);
  }
  if (!format && /^\s*<(!doctype|html|\?xml|table)\b/i.test(text)) {
    throw new ReadTableError('The file is a web page or XML, not a table. To read it anyway, set the format option.');
  }
  return readCsv(file, encodingMarked(head) === 'utf-8', options);
}

export async function readAny(source: TableSource, given: ReadTableOptions): Promise<ColumnTableDataModel> {
  checkOptions(given);
  const content = typeof source === 'string' ? checkedText(source, given) : await blobOf(source, given);
  const start = source instanceof Response ? DOWNLOAD : 0;
  let reported = 0;
  const options = {
    ...given,
    encoding: typeof source === 'string' ? 'utf-8' : given.encoding,
    // Progress never goes back, though a reader may start again.
    onProgress(fraction: number) {
      if (fraction > reported && fraction < 1) given.onProgress?.(start + (1 - start) * (reported = fraction));
    },
  };
  const columns = await finishColumns(await readColumns(content, options), options);
  given.signal?.throwIfAborted();
  given.onProgress?.(1);
  return new ColumnTableDataModel({ columns });
}

export async function listAnySheets(source: TableSource, options: ReadTableOptions): Promise<string[]> {
  const blob = await blobOf(source, options);
  if (binaryFormatOf(await headOf(blob)) !== 'xlsx') return [];
  return (await import('./xlsx/read-xlsx.js')).sheetNamesOf(blob, options);
}
