/** The last step of every reader: finding what each column of text means, and converting it where that is asked for. */

import { describeValue } from '../../../traits/index.js';
import { TableColumn } from '../../models/column-table-data-model.js';
import { pacer } from '../../slices.js';
import { plainText } from '../../value-types/abstract-value-type.js';
import { DateValue } from '../../value-types/date-value.js';
import { sampleOf } from '../../value-types/infer-value-type.js';
import { FileTextValue, QuantityValue, type Notation } from '../../value-types/notation-values.js';
import type { ReadTableOptions } from '../options.js';
import { eachIndex, isConverted, type ColumnDraft } from './drafts.js';
import {
  hasShortYear,
  isLapTime,
  lapNotation,
  measureOf,
  notationsLike,
  timeNotation,
  withPoint,
  type Candidate,
} from './notations.js';
import { MISSING, waysAllowed } from './spellings.js';
import { TextColumn } from './text-column.js';

/** The share of a column's cells that must be in a notation. The rest, such as a footer, sort as text. */
const ENOUGH = 0.75;

type Warn = (message: string) => void;

/** The trimmed text of a cell that should mean something, or else `''`. */
function contentOf(value: unknown): string {
  const text = typeof value === 'string' ? value.trim() : '';
  return MISSING.test(text) ? '' : text;
}

/** Of the candidates, those that read the most cells. */
async function fittest(
  candidates: readonly Candidate[],
  cells: ArrayLike<unknown>,
  signal?: AbortSignal,
): Promise<Candidate[]> {
  const tallies = candidates.map((candidate) => ({ candidate, count: 0 }));
  let filled = 0;
  const count = (index: number) => {
    const text = contentOf(cells[index]);
    if (text === '') return;
    filled++;
    for (const tally of tallies) if (!Number.isNaN(tally.candidate.notation.read(text))) tally.count++;
  };
  await eachIndex(cells.length, count, signal);
  const most = Math.max(ENOUGH * filled, ...tallies.map((tally) => tally.count));
  return tallies.filter((tally) => tally.count === most).map((tally) => tally.candidate);
}

/** One lap time makes `1:31` just over `1:30.25`, unless another cell is a time of day. */
async function clockOf(cells: ArrayLike<unknown>, signal?: AbortSignal): Promise<Notation> {
  const seen = { lap: false, timeOfDay: false };
  const look = (index: number) => {
    const text = contentOf(cells[index]);
    seen.lap ||= isLapTime(text);
    seen.timeOfDay ||= /\d\s?[ap]\.?m\.?$/i.test(text);
  };
  await eachIndex(cells.length, look, signal);
  return seen.lap && !seen.timeOfDay ? lapNotation : timeNotation;
}

async function findNotation(
  draft: ColumnDraft,
  proven: number,
  options: ReadTableOptions,
  warn: Warn,
): Promise<Notation | null> {
  const { values } = draft;
  const filledIn = (cells: unknown[]) => cells.map(contentOf).filter((text) => text !== '');
  let sample = filledIn(sampleOf<unknown>(values));
  if (sample.length === 0 && Array.isArray(values)) sample = filledIn([values.find(contentOf)]);
  const example = sample.slice(0, 8).find(measureOf);
  if (!example) return null;
  const allowed = notationsLike(example).filter(({ way }) => way & waysAllowed(options));
  let found = await fittest(allowed, sample, options.signal);
  if (found.length > 1 && values.length > sample.length) found = await fittest(found, values, options.signal);
  if (found.filter(({ way }) => way & proven).length === 1) found = found.filter(({ way }) => way & proven);

  const [likeliest, other] = found.map(({ notation }) => notation);
  if (likeliest === timeNotation) return clockOf(values, options.signal);
  const unclear = likeliest && other && sample.find((text) => Math.abs(likeliest.read(text) - other.read(text)) > 0);
  if (!likeliest || !unclear) return likeliest ?? null;
  if (likeliest.kind === 'timestamp') {
    if (isConverted(draft, options) || unclear.includes(':'))
      warn(`stays text: in ${unclear}, the day or the month could come first. The dateOrder option settles it.`);
    return null;
  }
  const [read, unread] = [likeliest.read(unclear), other.read(unclear)];
  if (isConverted(draft, options))
    warn(`was read with ${read}: "${unclear}" could be ${read} or ${unread}. The decimal option settles it.`);
  return likeliest;
}

/** Dates or numbers in place of the text, if all of it is in the notation. */
async function converted(
  { title, values: texts }: ColumnDraft,
  notation: Notation,
  { signal }: ReadTableOptions,
  warn: Warn,
): Promise<TableColumn | null> {
  const isDates = notation.kind === 'timestamp';
  const values: unknown[] = [];
  let [misfit, tooFine, shortYear, hasWords] = ['', '', '', false];
  const convert = (index: number) => {
    const cell = texts[index];
    const text = contentOf(cell);
    const value = notation.read(text);
    if (text === '') {
      const isWord = typeof cell === 'string' && cell.trim() !== '';
      hasWords ||= isWord;
      values.push(isWord ? cell : null);
    } else if (Number.isNaN(value)) misfit ||= text;
    else {
      if (isDates && !tooFine && /:\d\d[.,]\d{3}\d*[1-9]/.test(text)) tooFine = text;
      if (isDates && index < 100 && hasShortYear(text)) shortYear ||= text;
      values.push(isDates ? new Date(value) : value);
    }
  };
  await eachIndex(texts.length, convert, signal);
  if (misfit) {
    warn(`was not converted, because it holds ${describeValue(misfit)}.`);
    return null;
  }
  if (tooFine) warn(`was cut to milliseconds, though it holds ${tooFine}. The textColumns option keeps every digit.`);
  if (shortYear) warn(`has years of two digits, as in ${shortYear}, which were read as 1969 to 2068.`);
  if (isDates) return new TableColumn({ title, values, valueType: new DateValue() });
  const valueType = new QuantityValue(withPoint(notation));
  if (hasWords) return new TableColumn({ title, values, valueType });
  const numbers = new Float64Array(values.length);
  await eachIndex(values.length, (index) => (numbers[index] = Number(values[index] ?? NaN)), signal);
  return new TableColumn({ title, values: numbers, valueType });
}

/** Text that the file marked, typed as if it had been in CSV with no quotes. */
async function unmarked(draft: ColumnDraft, proven: number, options: ReadTableOptions): Promise<ColumnDraft> {
  const { title, values } = draft;
  const column = new TextColumn(options);
  // The numbers among the text keep their values, whichever decimal mark that has.
  const textAt = (index: number) => (typeof values[index] === 'number' ? '' : plainText(values[index]));
  await eachIndex(values.length, (index) => column.learn(textAt(index), index + 1), options.signal);
  column.decide(title, values.length, { proven, delimiter: '' }, options);
  const hasNumbers = draft.isPlain === true || draft.valueType !== undefined;
  if (column.ways === 0 || (hasNumbers && !draft.strayText)) return { ...draft, isMarked: false };
  await eachIndex(values.length, (index) => column.store(textAt(index), index), options.signal);
  const typed = column.finish(title);
  if (!draft.strayText) return typed;
  const keep = (index: number) => typeof values[index] === 'number' && (typed.values[index] = values[index]);
  await eachIndex(values.length, keep, options.signal);
  return typed;
}

async function finishColumn(given: ColumnDraft, proven: number, options: ReadTableOptions): Promise<TableColumn> {
  const { convert = false, textColumns, onWarning } = options;
  const { title } = given;
  const warn = (message: string) => onWarning?.(`Column ${describeValue(title)} ${message}`);
  const isKept = textColumns?.includes(title) ?? false;
  const isListed = typeof convert === 'object' && isConverted(given, options);
  const draft = isListed && (given.isMarked || given.strayText) ? await unmarked(given, proven, options) : given;
  if (draft.strayText && !isListed)
    warn(
      `has ${describeValue(draft.strayText)} as text among its numbers. To make it one, list the title in the convert option.`,
    );
  const { values, valueType, isMarked = false } = draft;
  if (valueType) return new TableColumn({ title, values, valueType });

  const notation = isKept || draft.isPlain ? null : await findNotation(draft, proven, options, warn);
  if (notation && convert === true && isMarked)
    warn('stays text, because the file marks it as text. To convert it, list its title in the convert option.');
  const column = notation && isConverted(draft, options) ? await converted(draft, notation, options, warn) : null;
  return column ?? new TableColumn({ title, values, valueType: new FileTextValue(notation, isMarked) });
}

export async function finishColumns(drafts: readonly ColumnDraft[], options: ReadTableOptions): Promise<TableColumn[]> {
  const { convert, textColumns, onWarning, signal } = options;
  const titles = drafts.map((draft) => draft.title);
  for (const [listed, purpose] of [[convert, 'convert'] as const, [textColumns ?? [], 'keep as text'] as const]) {
    for (const title of typeof listed === 'object' ? listed : []) {
      if (!titles.includes(title))
        onWarning?.(
          `There is no column ${describeValue(title)} to ${purpose}. The titles are ${describeValue(titles)}.`,
        );
    }
  }
  const proven = drafts.reduce((ways, draft) => ways | (draft.proven ?? 0), 0);
  const pause = pacer(signal);
  const columns: TableColumn[] = [];
  for (const draft of drafts) {
    columns.push(await finishColumn(draft, proven, options));
    await pause();
  }
  return columns;
}
