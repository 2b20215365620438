import { describeValue } from '../../../traits/index.js';
import { ReadTableError } from '../../errors.js';
import { pacer } from '../../slices.js';
import type { ColumnDraft } from '../columns/drafts.js';
import type { ReadTableOptions } from '../options.js';
import { columnsOf, KEEP_PLACE } from './json-tables.js';

/** A string, a number, or something that JSON does not allow: Python's words, a comment, a comma too many. */
const TOKEN =
  /"\d+"\s*:|"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.eE+-]*|-?Infinity|NaN|\/\/.*|\/\*[^]*?(?:\*\/|$)|,(?=\s*(?:[\]}]|$))/g;
/** Comments, and the fence of a block copied from Markdown. */
const PREAMBLE = /^(?:\s*(?:\/\/|```).*)*\s*/;
const JSON_START = /^(?:\{\s*["}/]|\[\s*(?:[[{"\]/]|(?:-?[\d.e+-]+|true|false|null)\s*[,\]]))/;

/** Valid JSON that `JSON.parse` would change: an integer too long for a number, or a key that it would move to the front. */
const FRAGILE = /(?<![\d.])\d{16}|"\d+"\s*:/;

export const looksLikeJson = (text: string) => JSON_START.test(text.replace(PREAMBLE, ''));

function mend(token: string): string {
  if (token === 'NaN') return 'null';
  if (/^[,/]/.test(token)) return '';
  if (/^-?\d{16,}$/.test(token)) return `"${token}"`;
  if (/^"\d+"\s*:$/.test(token)) return `"${KEEP_PLACE}${token.slice(1)}`;
  return token.startsWith('"') ? token : token.replace('Infinity', '1e999');
}

/** Parses JSON as people and programs write it. An integer too long for a number stays text. */
function parse(text: string, isMended = FRAGILE.test(text)): { value: unknown } | SyntaxError {
  try {
    return { value: JSON.parse(isMended ? text.replace(TOKEN, mend) : text) };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return isMended ? error : parse(text, true);
  }
}

async function parseLines(lines: readonly string[], options: ReadTableOptions): Promise<unknown[]> {
  const pause = pacer(options.signal);
  const items: unknown[] = [];
  for (const [index, line] of lines.entries()) {
    if (index % 256 === 255) {
      options.onProgress?.(index / lines.length / 2);
      await pause();
    }
    if (line.replace(PREAMBLE, '') === '') continue;
    const result = parse(line);
    if (!(result instanceof SyntaxError)) items.push(result.value);
    else if (items.length > 0)
      options.onWarning?.(`Line ${index + 1}, ${describeValue(line)}, is not JSON and was skipped.`);
    else throw new ReadTableError(`Line ${index + 1} is not JSON: ${result.message}`, { cause: result });
  }
  return items;
}

/** Reads JSON, or JSON Lines if the first line is a whole value and more follow. */
export async function readJson(whole: string, options: ReadTableOptions): Promise<ColumnDraft[]> {
  const trimmed = whole.replace(PREAMBLE, '').trimEnd();
  const text = trimmed.endsWith('```') ? trimmed.slice(0, -3).trimEnd() : trimmed;
  const firstEnd = text.search(/[\r\n]/);
  const hasLines = firstEnd > 0 && !(parse(text.slice(0, firstEnd)) instanceof SyntaxError);
  if (options.format === 'jsonl' || hasLines)
    return columnsOf(await parseLines(whole.split(/\r\n?|\n/), options), options);
  const result = parse(text);
  if (!(result instanceof SyntaxError)) return columnsOf(result.value, options);
  const hint = options.format ? '' : ' If it is CSV, set the format option.';
  throw new ReadTableError(`The file is not valid JSON: ${result.message}.${hint}`, { cause: result });
}
