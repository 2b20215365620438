import { describeValue } from '../../../traits/index.js';
import { ReadTableError } from '../../errors.js';
import type { ColumnDraft } from '../columns/drafts.js';
import type { ReadTableOptions } from '../options.js';
import { JsonParser, parse, PART } from './json-parser.js';
import { columnsOf, PARSING } from './json-tables.js';
import type { TextFile } from './text-file.js';

/** Comments, and the fence of a block copied from Markdown. */
const PREAMBLE = /^(?:\s*(?:\/\/|```).*)*\s*/;
const JSON_START = /^(?:\{\s*["}/]|\[\s*(?:[[{"\]/]|(?:-?[\d.e+-]+|true|false|null)\s*[,\]]))/;

export const looksLikeJson = (text: string) => JSON_START.test(text.replace(PREAMBLE, ''));

const withoutFence = (text: string) => text.trimEnd().replace(/```$/, '').trimEnd();

/**
 * Reads JSON Lines. Unless the options say that the file is, one line alone is a document, and `null` means that the
 * first is no whole value.
 */
async function parseLines(file: TextFile, options: ReadTableOptions): Promise<{ value: unknown } | null> {
  const isSure = options.format === 'jsonl';
  const items: unknown[] = [];
  let [number, hasSkipped, isAfterReturn] = [0, false, false];
  /** The line so far. Of a long one it is only the start, and a parser has it all. */
  let line = '';
  let parser = null as JsonParser | null;
  for await (const { text, isLast, fraction } of file()) {
    const parts: string[] = (isAfterReturn && text.startsWith('\n') ? text.slice(1) : text).split(/\r\n?|\n/);
    isAfterReturn = text.endsWith('\r');
    for (const [at, part] of parts.entries()) {
      if (parser) parser.push(part);
      else if ((line += part).length > PART && /^\s*[[{]/.test(line)) (parser = new JsonParser()).push(line);
      const isFirst = items.length === 0;
      if (at === parts.length - 1 && !isLast && !(isFirst && parser?.error)) break;
      number++;
      const result = parser?.end() ?? (line.replace(PREAMBLE, '') === '' ? null : parse(line));
      if (result instanceof SyntaxError) {
        if (isFirst && !isSure) return null;
        if (isFirst) throw new ReadTableError(`Line ${number} is not JSON: ${result.message}`, { cause: result });
        options.onWarning?.(`Line ${number}, ${describeValue(line)}, is not JSON and was skipped.`);
        hasSkipped = true;
      } else if (result) items.push(result.value);
      line = '';
      parser = null;
    }
    options.onProgress?.(PARSING * fraction);
  }
  if (isSure || hasSkipped || items.length > 1) return { value: items };
  return items.length === 0 ? null : { value: items[0] };
}

async function parseDocument(file: TextFile, { format, onProgress }: ReadTableOptions): Promise<{ value: unknown }> {
  const parser = new JsonParser();
  let isFirst = true;
  for await (const { text, fraction } of file()) {
    // A preamble that fills the first piece may end anywhere in a comment, which the parser then passes over.
    parser.push(isFirst && /\S/.test(text.replace(PREAMBLE, '')) ? text.replace(PREAMBLE, '') : text);
    if (parser.error) break;
    isFirst = false;
    onProgress?.(PARSING * fraction);
  }
  const result = parser.end(withoutFence);
  if (!(result instanceof SyntaxError)) return result;
  const hint = format ? '' : ' If it is CSV, set the format option.';
  throw new ReadTableError(`The file is not valid JSON: ${result.message}.${hint}`, { cause: result });
}

/** Reads JSON, or JSON Lines if the first line is a whole value and more follow. */
export async function readJson(file: TextFile, options: ReadTableOptions): Promise<ColumnDraft[]> {
  const { value } = (await parseLines(file, options)) ?? (await parseDocument(file, options));
  return columnsOf(value, options);
}
