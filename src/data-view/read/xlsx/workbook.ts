/** The parts of a workbook that its sheets share. Each is found through the relationships of the one before. */

import { ReadTableError } from '../../errors.js';
import { NumberFormats, type NumberFormat } from './number-formats.js';
import { RichText } from './rich-text.js';
import { attribute, readXml } from './xml.js';
import type { Zip } from './zip.js';

/** Other files that are zip archives, by a name in them. */
const OTHER_ARCHIVES: readonly (readonly [RegExp, string])[] = [
  [/workbook\.bin$/, 'a binary Excel workbook (.xlsb). Save it as xlsx'],
  [/^content\.xml$/, 'an OpenDocument file, such as .ods. Save it as xlsx or CSV'],
  [/\.iwa$/, 'a Numbers, Pages or Keynote file. Export it as xlsx or CSV'],
  [/^word\//, 'a Word document, not a table'],
  [/^ppt\//, 'a PowerPoint presentation, not a table'],
  [/\.npy$/, 'an archive of NumPy arrays. Save the table as CSV or Parquet'],
];

interface Part {
  readonly id: string;
  readonly type: string;
  readonly path: string;
}

export interface Sheet {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

export interface Workbook {
  readonly zip: Zip;
  readonly sheets: readonly Sheet[];
  readonly startsIn1904: boolean;
  /** The text of the part of a kind, such as `styles`. */
  readonly part: (kind: string) => AsyncIterable<string>;
}

const folderOf = (path: string) => path.slice(0, path.lastIndexOf('/') + 1);

function resolved(folder: string, target: string): string {
  const names: string[] = [];
  for (const name of (/^[\\/]/.test(target) ? target : folder + target).split(/[\\/]/)) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return names.join('/');
}

/** The parts that the part at `path` refers to. The archive itself is at `''`. */
async function partsOf(zip: Zip, path: string): Promise<Part[]> {
  const folder = folderOf(path);
  const parts: Part[] = [];
  await readXml(zip.text(`${folder}_rels/${path.slice(folder.length)}.rels`), {
    open(_, attributes) {
      const [id = '', type = '', target = ''] = ['Id', 'Type', 'Target'].map((name) => attribute(name)(attributes));
      const given = resolved(folder, target);
      parts.push({ id, type, path: zip.has(given) ? given : given.replaceAll('%20', ' ') });
    },
  });
  return parts;
}

const pathOf = (parts: readonly Part[], kind: string) => parts.find(({ type }) => type.endsWith(`/${kind}`))?.path;

export async function openWorkbook(zip: Zip): Promise<Workbook> {
  const named = pathOf(await partsOf(zip, ''), 'officeDocument');
  const path = named?.endsWith('.xml') && zip.has(named) ? named : 'xl/workbook.xml';
  const parts = await partsOf(zip, path);
  const sheets: Sheet[] = [];
  let [root, startsIn1904] = ['', false];
  await readXml(zip.text(path), {
    open(tag, attributes) {
      const read = (name: string) => attribute(name)(attributes) ?? '';
      root ||= tag;
      if (tag === 'workbookPr') startsIn1904 ||= ['1', 'true'].includes(read('date1904'));
      if (tag !== 'sheet') return;
      const part = parts.find(({ id }) => id === read('id'));
      sheets.push({ name: read('name'), path: part?.path ?? '', isHidden: /hidden/i.test(read('state')) });
    },
  });
  if (root !== 'workbook') {
    const [, other = 'a zip archive, but not an xlsx workbook. Unpack it, or save it as xlsx or CSV'] =
      OTHER_ARCHIVES.find(([pattern]) => zip.names.some((name) => pattern.test(name))) ?? [];
    throw new ReadTableError(`The file is ${other}.`);
  }
  const part = (kind: string) => zip.text(pathOf(parts, kind) ?? `${folderOf(path)}${kind}.xml`);
  return { zip, sheets, startsIn1904, part };
}

/** By the number of a cell's style. */
export async function formatsOf({ part, startsIn1904 }: Workbook): Promise<NumberFormat[]> {
  const maker = new NumberFormats(startsIn1904);
  const [idOf, codeOf] = [attribute('numFmtId'), attribute('formatCode')];
  const codes = new Map<number, string | undefined>();
  const formats: NumberFormat[] = [];
  let section = '';
  await readXml(part('styles'), {
    open(tag, attributes) {
      const id = Number(idOf(attributes) ?? 0);
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(tag)) section = tag;
      else if (tag === 'numFmt' && section === 'numFmts') codes.set(id, codeOf(attributes));
      else if (tag === 'xf' && section === 'cellXfs') formats.push(maker.of(id, codes.get(id)));
    },
  });
  return formats;
}

export async function stringsOf({ part }: Workbook): Promise<string[]> {
  const strings: string[] = [];
  const text = new RichText();
  await readXml(part('sharedStrings'), {
    open: (...tag) => text.open(...tag),
    close: (tag) => (tag === 'si' ? strings.push(text.take()) : text.close(tag)),
  });
  return strings;
}
