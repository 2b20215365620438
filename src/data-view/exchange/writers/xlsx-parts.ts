/** The XML of a workbook, but for its cells. */

import { EXACT_FORMAT } from '../exact-spelling.js';

const PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPES = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
/** Formats below this number are built in. */
const FIRST_FORMAT = 164;

export const XLSX_TYPE = `${TYPES}.sheet`;
export const SHEET_PATH = 'xl/worksheets/sheet1.xml';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** What XML cannot hold or would change, and what already looks like the `_x000D_` that stands for such a character. */
const UNWRITABLE = /[&<>"]|[^\t\n -\uffff]|[\ufffe\uffff]|_(?=x[\da-fA-F]{4})/g;

/** Not `\p{Cs}`: in WebKit, that can take half a surrogate pair and the next character for a whole one. */
const HALF_PAIR = /[\ud800-\udbff](?![\udc00-\udfff])|(?<![\ud800-\udbff])[\udc00-\udfff]/g;

const coded = (unit: string) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

export const escapeXml = (text: string) =>
  text.replace(UNWRITABLE, (each) => ENTITIES[each] ?? coded(each)).replace(HALF_PAIR, coded);

/** The styles that cells have asked for, each by its number. */
export class Styles {
  static readonly TITLE = 1;
  /** Text that stays text when it is edited, though it looks like a formula or a number. */
  static readonly LITERAL = 2;
  static readonly LINES = 3;
  /** A title over numbers or dates, which keep to the right. */
  static readonly RIGHT_TITLE = 4;
  static readonly EXACT = 5;
  readonly #formats = new Map([[EXACT_FORMAT, Styles.EXACT]]);

  withFormat(code: string): number {
    const style = this.#formats.get(code) ?? Styles.EXACT + this.#formats.size;
    this.#formats.set(code, style);
    return style;
  }

  toXml(): string {
    const codes = [...this.#formats.keys()];
    const list = (tag: string, items: string[]) => `<${tag} count="${items.length}">${items.join('')}</${tag}>`;
    const style = (format: number, more = '', inside = '', look = 0) =>
      `<xf numFmtId="${format}" fontId="${look}" fillId="0" borderId="${look}" xfId="0"${more}>${inside}</xf>`;
    const font = (weight: string) => `<font>${weight}<sz val="11"/><name val="Calibri"/><family val="2"/></font>`;
    const border = (bottom: string) => `<border><left/><right/><top/>${bottom}<diagonal/></border>`;
    const parts = [
      list(
        'numFmts',
        codes.map((code, at) => `<numFmt numFmtId="${FIRST_FORMAT + at}" formatCode="${escapeXml(code)}"/>`),
      ),
      list('fonts', [font(''), font('<b/>')]),
      list(
        'fills',
        ['none', 'gray125'].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`),
      ),
      list('borders', [border('<bottom/>'), border('<bottom style="thin"><color auto="1"/></bottom>')]),
      list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      list('cellXfs', [
        style(0),
        style(0, ' quotePrefix="1" applyFont="1" applyBorder="1"', '', 1),
        style(0, ' quotePrefix="1"'),
        style(0, ' quotePrefix="1" applyAlignment="1"', '<alignment wrapText="1"/>'),
        style(
          0,
          ' quotePrefix="1" applyFont="1" applyBorder="1" applyAlignment="1"',
          '<alignment horizontal="right"/>',
          1,
        ),
        ...codes.map((_, at) => style(FIRST_FORMAT + at, ' applyNumberFormat="1"')),
      ]),
      list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    ];
    return `${PROLOGUE}<styleSheet ${MAIN}>${parts.join('')}</styleSheet>`;
  }
}

/** @param widths In characters. */
export function sheetStart(widths: readonly number[]): string {
  const pane = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  const columns = widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`);
  const view = `<sheetViews><sheetView tabSelected="1" workbookViewId="0">${pane}</sheetView></sheetViews>`;
  return `${PROLOGUE}<worksheet ${MAIN}>${view}${widths.length > 0 ? `<cols>${columns.join('')}</cols>` : ''}<sheetData>`;
}

export const SHEET_END = '</sheetData></worksheet>';

function relationships(targets: Record<string, string>): string {
  const each = Object.entries(targets).map(
    ([type, target], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `${PROLOGUE}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

/** The parts that do not depend on the cells, by path. */
export function fixedParts(sheetName: string): Record<string, string> {
  const typed = { 'xl/workbook.xml': 'sheet.main', [SHEET_PATH]: 'worksheet', 'xl/styles.xml': 'styles' };
  const types = [
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    ...Object.entries(typed).map(
      ([path, type]) => `<Override PartName="/${path}" ContentType="${TYPES}.${type}+xml"/>`,
    ),
  ];
  const sheets = `<sheets><sheet name="${escapeXml(sheetName)}" sheetId="1" r:id="rId1"/></sheets>`;
  return {
    '[Content_Types].xml': `${PROLOGUE}<Types xmlns="${SCHEMAS}/package/2006/content-types">${types.join('')}</Types>`,
    '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
    'xl/workbook.xml': `${PROLOGUE}<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews>${sheets}</workbook>`,
    'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  };
}
