/** Telling a file's format by its first bytes, and naming the files that people mistake for tables. */

/* eslint-disable no-control-regex -- The signatures are bytes. */

import { ReadTableError } from '../errors.js';
import { isBinary } from './text/text-file.js';

const TABLES = {
  xlsx: /^PK\x03\x04/,
  parquet: /^PAR1[\x00-\x1f]/,
  // A file, or a stream, which begins with the length of its schema: since 2019, after a marker.
  arrow: /^(?:ARROW1\0\0|\xff{4}.{3}\0|..\0\0[\x10\x14]\0{3,9}[\n\f]\0)/s,
};

const UNPACK = 'Unpack it first';
const EXPORT = 'Save the table as CSV or Parquet';

/** Each is a signature, what it names, and what to do about it. */
const OTHERS: readonly (readonly [RegExp, string, string?])[] = [
  [/^\xd0\xcf\x11\xe0/, 'an old Excel workbook (.xls), or one with a password', 'Save it as xlsx, without a password'],
  [/^\x1f\x8b/, 'compressed with gzip', UNPACK],
  [/^BZh\d1AY&SY/, 'compressed with bzip2', UNPACK],
  [/^\xfd7zXZ/, 'compressed with xz', UNPACK],
  [/^\x28\xb5\x2f\xfd/, 'compressed with Zstandard', UNPACK],
  [/^\x04\x22\x4d\x18/, 'compressed with LZ4', UNPACK],
  [/^7z\xbc\xaf/, 'a 7-Zip archive', UNPACK],
  [/^Rar!\x1a/, 'a RAR archive', UNPACK],
  [/^.{257}ustar[ \0]/s, 'a tar archive', UNPACK],
  [/^PK\x05\x06/, 'an empty zip archive'],
  [/^FEA1.*\0/s, 'in version 1 of Feather', 'Save it in version 2, which is Arrow'],
  [/^PARE.*\0/s, 'encrypted Parquet', 'Save it without encryption'],
  [/^ORC.*\0/s, 'in the ORC format', EXPORT],
  [/^Obj\x01/, 'in the Avro format', EXPORT],
  [/^SQLite format 3\0/, 'an SQLite database', EXPORT],
  [/^.{8}DUCK.\0/s, 'a DuckDB database', EXPORT],
  [/^.{4}Standard (?:Jet|ACE) DB/s, 'an Access database', EXPORT],
  [/^MATLAB \d\.\d MAT-file/, 'a MATLAB file', EXPORT],
  [/^\x89HDF/, 'in the HDF5 format', EXPORT],
  [/^CDF[\x01\x02\x05]/, 'in the NetCDF format', EXPORT],
  [/^\x93NUMPY/, 'a NumPy array', EXPORT],
  [/^\x80(?:[\x02\x03][\]}(c]|[\x04\x05]\x95)/, 'a Python pickle', EXPORT],
  [/^(?:RD[XA]\d\n|X\n\0\0)/, 'a file of R data', EXPORT],
  [/^\$FL[23]@/, 'an SPSS file', EXPORT],
  [/^(?:<stata_dta>|[\x69-\x73][\x01\x02]\x01\0)/, 'a Stata file', EXPORT],
  [/^(?:\0{12}\xc2\xea\x81\x60|HEADER RECORD\*{7})/, 'a SAS file', EXPORT],
  [/^SIMPLE {2}= {20}T/, 'in the FITS format', EXPORT],
  [/^TDSm.\0/s, 'in the TDMS format', EXPORT],
  [/^%PDF-/, 'a PDF, not a table'],
  [/^\{\\rtf/, 'an RTF document, not a table'],
  [/^\x89PNG/, 'a PNG picture, not a table'],
  [/^\xff\xd8\xff/, 'a JPEG picture, not a table'],
  [/^GIF8[79]a/, 'a GIF picture, not a table'],
  [/^(?:II\*\0|MM\0\*)/, 'a TIFF picture, not a table'],
  [/^RIFF.{4}WEBP/s, 'a WebP picture, not a table'],
  [/^(?:RIFF.{4}(?:WAVE|AVI )|\0.{3}ftyp|OggS\0|ID3[\x02-\x04]|fLaC\0)/s, 'sound or video, not a table'],
  [/^(?:\x7fELF|\0asm|MZ.\0)/s, 'a program, not a table'],
];

const startOf = (head: Uint8Array) => String.fromCharCode(...head.subarray(0, 512));

/** `null` for a file that may be text. */
export function binaryFormatOf(head: Uint8Array): keyof typeof TABLES | null {
  const start = startOf(head);
  return (['xlsx', 'parquet', 'arrow'] as const).find((format) => TABLES[format].test(start)) ?? null;
}

/** @param mayBeAnyText Whether an encoding was given, in which any bytes could be text. */
export function refuseOtherFiles(head: Uint8Array, mayBeAnyText: boolean): void {
  const start = startOf(head);
  const [, name, advice] = OTHERS.find(([signature]) => signature.test(start)) ?? [];
  if (name) throw new ReadTableError(`The file is ${name}.${advice ? ` ${advice}.` : ''}`);
  if (mayBeAnyText || !isBinary(head)) return;
  throw new ReadTableError('The file is not text, nor xlsx, Parquet or Arrow, so no table can be read from it.');
}
