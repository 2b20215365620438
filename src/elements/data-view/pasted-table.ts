/**
 * Spreadsheets quote a copied cell only if it has a tab or a line break, so a cell that merely begins with a quote
 * makes the text ambiguous. The HTML that they copy beside it has no such doubt, but loses spaces.
 */

import { tableFormat, type TextTable } from '../../data-view/index.js';
import { unguardFormula } from '../../data-view/view/index.js';

/** Without their attributes, a page's content security policy has nothing to object to, and nothing can be fetched. */
function bareTags(html: string): string {
  return html
    .replace(/<!--[^]*?-->|<(style|script)\b[^]*?<\/\1\s*>/gi, '')
    .replace(
      /<(\/?)([a-z][\w:-]*)((?:"[^"]*"|'[^']*'|[^"'>])*)>/gi,
      (_, slash: string, name: string, attributes: string) => {
        const spans = attributes.match(/\b(?:col|row)span\s*=\s*["']?\d+/gi) ?? [];
        return /^(table|tr|td|th|br)$/i.test(name) ? `<${slash}${name} ${spans.join(' ').replace(/["']/g, '')}>` : '';
      },
    );
}

function tableIn(html: string): string[][] | null {
  let tables;
  try {
    tables = new DOMParser().parseFromString(bareTags(html), 'text/html').querySelectorAll('table');
  } catch {
    // The page requires trusted types.
    return null;
  }
  const [table, other] = tables;
  if (!table || other) return null;
  const rows: (string | undefined)[][] = Array.from(table.rows, () => []);
  for (const [down, { cells }] of [...table.rows].entries()) {
    let across = 0;
    for (const cell of cells) {
      while (rows[down]?.[across] !== undefined) across++;
      for (const row of rows.slice(down, down + Math.max(1, cell.rowSpan)))
        for (let at = 0; at < cell.colSpan; at++) row[across + at] = '';
      const lines = Array.from(cell.childNodes, (node) =>
        node.nodeName === 'BR' ? '\n' : node.textContent?.replace(/[ \t\r\n]+/g, ' '),
      );
      (rows[down] ?? [])[across] = lines.join('').replace(/^ | $/gm, '').replaceAll('\u00a0', ' ');
    }
  }
  return rows.map((row) => Array.from(row, (text) => unguardFormula(text ?? '')));
}

/** The quotes of each cell, which is all that the readings of one text disagree about. */
const quotesOf = (table: TextTable) => JSON.stringify(table.map((row) => row.map((text) => text.split('"').length)));

export function pastedTable(data: DataTransfer): TextTable {
  const text = data.getData('text/plain');
  const quoted = tableFormat.deserialize(text);
  const cells = /(^|[\t\n\r])"/.test(text) ? tableIn(data.getData('text/html')) : null;
  if (!cells) return quoted;
  const lines = text.replace(/\r?\n$/, '').split(/\r?\n/);
  const literal = lines.map((line) => line.split('\t').map(unguardFormula));
  return [quoted, literal].find((table) => quotesOf(table) === quotesOf(cells)) ?? cells;
}
