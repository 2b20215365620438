/** A workbook stores dates, times and zero-padded codes as plain numbers. Only a cell's format tells them apart. */

const DAY_MS = 86_400_000;

/** Turns a cell's stored digits into its value. */
export type NumberFormat = (digits: string) => unknown;

/** The built-in formats that matter, which a workbook names only by number. */
function builtInCode(id: number): string {
  if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return 'h';
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'd' : '';
}

/** An integer too long for a number stays text. */
export const plainNumber: NumberFormat = (digits) =>
  Number.isNaN(Number(digits)) || /^-?\d{16,}$/.test(digits) ? digits : Number(digits);

function clockTime(days: number): string {
  const ms = Math.round(Math.abs(days) * DAY_MS);
  const hours = String(Math.floor(ms / 3_600_000)).padStart(2, '0');
  return (days < 0 ? '-' : '') + hours + new Date(ms % 3_600_000).toISOString().slice(13, ms % 1000 === 0 ? 19 : 23);
}

export function numberFormat(id: number, code: string | undefined, startsIn1904: boolean): NumberFormat {
  const bare = (code ?? builtInCode(id)).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General/gi, '');
  const from = (convert: (value: number) => unknown) => (digits: string) =>
    Math.abs(Number(digits)) < 3e6 ? convert(Number(digits)) : plainNumber(digits);
  if (/[dy]/i.test(bare) || (/m/i.test(bare) && !/[hs]/i.test(bare))) {
    // Day 60 is 29 February 1900, which never was.
    const unixDay = (day: number) => (startsIn1904 ? day - 24_107 : day - (day < 60 ? 25_568 : 25_569));
    return from((day) => new Date(Math.round(unixDay(day) * DAY_MS)));
  }
  if (/[hs]/i.test(bare)) return from(clockTime);
  if (!/^00+$/.test(bare)) return plainNumber;
  return (digits) => (/^\d+$/.test(digits) ? digits.padStart(bare.length, '0') : plainNumber(digits));
}
