/** The types that Parquet and Arrow share, and how the integers and bytes that they store become cells. */

import type { FileValue } from '../../exchange/exact-spelling.js';
import { timeNotation } from '../columns/notations.js';

export interface StoredType {
  /** `other` is anything that its library gives as a value: text, bytes, a boolean, a list or a record. */
  readonly kind: 'number' | 'float32' | 'decimal' | 'timestamp' | 'day' | 'time' | 'interval' | 'other';
  /** How many decimal places the stored integer has: of a second, for a timestamp or a time. */
  readonly scale?: number;
}

const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Older programs store text as plain bytes. Others are shown in hexadecimal. */
function textOfBytes(bytes: Uint8Array): string {
  try {
    if (!bytes.some((byte) => byte < 9)) return utf8.decode(bytes);
  } catch {
    // They are not text.
  }
  return `0x${Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** An integer, which in Parquet may be bytes with the highest first. */
function integerOf(stored: unknown): bigint {
  if (typeof stored === 'bigint') return stored;
  if (!(stored instanceof Uint8Array)) return BigInt(stored as number);
  return BigInt.asIntN(
    8 * stored.length,
    stored.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n),
  );
}

/** An integer with its point put in, and no zeros at its end. */
function decimalText(integer: bigint, scale: number): string {
  if (scale <= 0) return String(integer * 10n ** BigInt(-scale));
  const digits = String(integer < 0n ? -integer : integer).padStart(scale + 1, '0');
  const fraction = digits.slice(-scale).replace(/0+$/, '');
  return (integer < 0n ? '-' : '') + digits.slice(0, -scale) + (fraction && `.${fraction}`);
}

const narrowed = (integer: bigint) => (Number.isSafeInteger(Number(integer)) ? Number(integer) : integer);

function nestedText(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) => {
    if (typeof part === 'bigint') return typeof narrowed(part) === 'number' ? Number(part) : String(part);
    if (part instanceof Uint8Array) return textOfBytes(part);
    return ArrayBuffer.isView(part) ? Array.from(part as Float64Array) : part;
  });
}

function clockText(ticks: bigint, scale: number): string {
  const [seconds = '', fraction] = decimalText(ticks < 0n ? -ticks : ticks, scale).split('.');
  return (ticks < 0n ? '-' : '') + timeNotation.write(Number(seconds)) + (fraction ? `.${fraction}` : '');
}

/** Parquet's interval is three counts: months, days and milliseconds. */
function intervalText(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [months, days, milliseconds] = [view.getUint32(0, true), view.getUint32(4, true), view.getUint32(8, true)];
  if (months > 0) return `P${months}M${days}DT${milliseconds / 1000}S`;
  return clockText(BigInt(days * 86_400_000 + milliseconds), 3);
}

/** Databases store a moment before or after all others as the least or the greatest integer. */
function dateAt(milliseconds: number): Date | string {
  if (Math.abs(milliseconds) <= 8.64e15) return new Date(milliseconds);
  return milliseconds < 0 ? '-infinity' : 'infinity';
}

const TICKS_PER_MILLISECOND: Record<number, bigint> = { 6: 1000n, 9: 1_000_000n };

/** The ticks of a timestamp after its last whole millisecond. */
function ticksOver(ticks: bigint, scale: number): bigint {
  const size = TICKS_PER_MILLISECOND[scale] ?? 1n;
  const rest = ticks % size;
  return rest < 0n ? rest + size : rest;
}

export function plainCell(stored: unknown, { kind, scale = 0 }: StoredType): FileValue {
  if (typeof stored === 'string') return stored;
  if (kind === 'timestamp') {
    // Arithmetic on a `bigint` is slow, and only nanoseconds need it.
    if (scale < 9 && Number.isSafeInteger(Number(stored)))
      return dateAt(Math.floor(scale > 3 ? Number(stored) / 1000 : Number(stored) * 10 ** (3 - scale)));
    const ticks = integerOf(stored);
    return dateAt(
      Number((ticks - ticksOver(ticks, scale)) / (TICKS_PER_MILLISECOND[scale] ?? 1n)) * (scale === 0 ? 1000 : 1),
    );
  }
  if (kind === 'day') return dateAt(Number(stored) * 86_400_000);
  if (kind === 'time') return clockText(integerOf(stored), scale);
  if (kind === 'interval') return intervalText(stored as Uint8Array);
  if (kind === 'decimal')
    return scale === 0 ? narrowed(integerOf(stored)) : Number(decimalText(integerOf(stored), scale));
  if (typeof stored === 'bigint') return narrowed(stored);
  if (typeof stored !== 'object' || stored instanceof Date) return stored as FileValue;
  return stored instanceof Uint8Array ? textOfBytes(stored) : nestedText(stored);
}

/** A decimal or a timestamp with every digit, if that is more than `plainCell` keeps. */
export function finerText(stored: unknown, type: StoredType): string | null {
  const { kind, scale = 0 } = type;
  if (kind === 'decimal' && scale > 0) {
    const text = decimalText(integerOf(stored), scale);
    return text.replace(/^[-0.]+|\.|0+$/g, '').length > 15 && String(Number(text)) !== text ? text : null;
  }
  const rest = kind === 'timestamp' && scale > 3 ? ticksOver(integerOf(stored), scale) : 0n;
  const date = rest > 0n && plainCell(stored, type);
  if (!(date instanceof Date)) return null;
  return (
    date.toISOString().slice(0, -1).replace('T', ' ') +
    String(rest)
      .padStart(scale - 3, '0')
      .replace(/0+$/, '')
  );
}
