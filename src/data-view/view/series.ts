import { isOnLocalClock } from '../columns/column-look.js';
import type { AbstractValueType } from '../value-types/abstract-value-type.js';

/** Gives the value at any step from the first of those that it was made from. */
type Series = (step: number) => unknown;

/** How many digits a number has after its point, when it is written out. */
function decimalsOf(value: number): number {
  const [digits = '', exponent = '0'] = String(value).split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
}

/** Rounded as its seeds are, so that 0.1 and 0.2 go on to 0.3. */
function evenSteps(seeds: readonly number[]): ((step: number) => number) | null {
  const [first = NaN, second = NaN] = seeds;
  const decimals = Math.min(100, Math.max(decimalsOf(first), decimalsOf(second)));
  const at = (step: number) => Number((first + step * (second - first)).toFixed(decimals)) + 0;
  const isOn = (seed: number, step: number) => Math.abs(at(step) - seed) <= Math.abs(second - first) * 1e-9;
  return seeds.every(isOn) ? at : null;
}

/** By months where the seeds keep their day of the month, and on the wall clock, which summer time does not shift. */
function dateSteps(seeds: readonly Date[], isLocal: boolean): Series | null {
  const walls = seeds.map((date) => new Date(+date - (isLocal ? date.getTimezoneOffset() * 60_000 : 0)));
  const fromWall = (time: number) => new Date(isLocal ? new Date(time).toISOString().slice(0, -1) : time);
  const [first = new Date(NaN)] = walls;
  const months = evenSteps(walls.map((date) => date.getUTCFullYear() * 12 + date.getUTCMonth()));
  const day = Math.max(...walls.slice(0, 12).map((date) => date.getUTCDate()));
  const inMonth = (month: number) => {
    const date = new Date(first);
    // Day 0 of the next month is the last of this one.
    date.setUTCFullYear(Math.floor(month / 12), (month % 12) + 1, 0);
    return date.setUTCDate(Math.min(day, date.getUTCDate()));
  };
  if (months && walls.every((date, step) => inMonth(months(step)) === +date))
    return (step) => fromWall(inMonth(months(step)));
  const times = evenSteps(walls.map(Number));
  return times && ((step) => fromWall(times(step)));
}

/** Such as "Plot 08" and "Plot 09". */
function numberedSteps(seeds: readonly string[]): Series | null {
  const parts = seeds.map((text) => /^(|.*\D)(\d{1,15})(\D*)$/s.exec(text.slice(0, 1000)));
  const [, before, digits = '', after] = parts[0] ?? [];
  const isAlike = parts.every(
    (each, at) => each !== null && each[0] === seeds[at] && each[1] === before && each[3] === after,
  );
  // The last part of a date, a time or a decimal does not count on by itself.
  if (!isAlike || /\d[-/.:,]$/.test(before ?? '')) return null;
  const numbers = evenSteps(parts.map((each) => Number(each?.[2])));
  const width = digits.startsWith('0') ? digits.length : 0;
  return numbers && ((step) => `${before}${String(Math.abs(numbers(step))).padStart(width, '0')}${after}`);
}

/** How two or more values go on, if they go up or down in even steps. */
export function seriesOf(seeds: readonly unknown[], type: AbstractValueType): Series | null {
  if (seeds.length < 2) return null;
  if (seeds.every((seed) => typeof seed === 'number')) return evenSteps(seeds);
  if (seeds.every((seed) => seed instanceof Date)) return dateSteps(seeds, isOnLocalClock(type));
  if (!seeds.every((seed) => typeof seed === 'string')) return null;
  const isDay = (text: string) => /^\d{4}-\d\d-\d\d$/.test(text);
  if (!seeds.every(isDay)) return numberedSteps(seeds);
  const days = dateSteps(
    seeds.map((text) => new Date(text)),
    false,
  );
  return days && ((step) => (days(step) as Date).toISOString().slice(0, 10));
}
