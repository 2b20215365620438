import type { IniFile } from './ini-parser.js';
import { splitKey } from './paths.js';
import type { PreferenceChanges } from './store.js';

/** What only escapes can carry: controls but tab and LF, and other line breaks. The same goes for half a surrogate pair. */
const NEEDS_ESCAPES = /[^\P{Cc}\t\n]|[\u2028\u2029]/u;
/** ConfigObj would read a comma as a list. */
const VALUE_NEEDS_QUOTES = /^$|^[\s'"]|[\s'"]$|[#,\n]/;
const NAME_NEEDS_QUOTES = /^[\s'";]|\s$|[#=[\]\n]/;

function escaped(text: string): string {
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16)}`;
  return `''${JSON.stringify(text).replace(/[\u2028\u2029]/g, escape)}`;
}

function quoted(text: string, needsQuotes: RegExp, marks: readonly string[]): string {
  if (NEEDS_ESCAPES.test(text) || !text.isWellFormed()) return escaped(text);
  if (!needsQuotes.test(text)) return text;
  const mark = marks.find((each) => !text.includes(each) && (each.length === 3 || !text.includes('\n')));
  return mark ? mark + text + mark : escaped(text);
}

const formatName = (name: string) => quoted(name, NAME_NEEDS_QUOTES, ['"', "'"]);
const formatValue = (value: string) => quoted(value, VALUE_NEEDS_QUOTES, ['"', "'", "'''", '"""']);

/** The text of `file` with the changes made. Comments, order and every other line stay as they were. */
export function editIni({ text, entries, sectionEnds }: IniFile, changes: PreferenceChanges): string {
  const edits: (readonly [start: number, end: number, replacement: string])[] = [];
  const added = new Map<string, string>();
  for (const [path, value] of changes) {
    const entry = entries.get(path);
    if (entry && value === null) {
      edits.push([...entry.lineSpan, '']);
    } else if (entry && value !== null && value !== entry.value) {
      edits.push([...entry.valueSpan, formatValue(value)]);
    } else if (!entry && value !== null) {
      const [nodes, key] = splitKey(path);
      const section = nodes.join('.');
      added.set(section, `${added.get(section) ?? ''}${formatName(key)} = ${formatValue(value)}\n`);
    }
  }

  let newSections = '';
  for (const [section, lines] of added) {
    const end = sectionEnds.get(section);
    if (end === undefined) newSections += `\n[${formatName(section)}]\n${lines}`;
    else edits.push([end, end, lines]);
  }

  let result = '';
  let at = 0;
  for (const [start, end, replacement] of edits.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    result += text.slice(at, start) + replacement;
    at = end;
  }
  result += text.slice(at);
  return result ? result + newSections : newSections.slice(1);
}
