import { describeValue, TraitError } from '../../traits/index.js';

export interface FileType {
  readonly description: string;
  /** Each with its dot. Empty for any file. */
  readonly extensions: readonly string[];
}

/** The File System Access API refuses a longer one. */
const LONGEST_EXTENSION = 16;

/** Browsers filter by extension only, so a pattern with none, or with a wildcard in it, admits any file. */
function fileType(description: string, patterns: string): FileType {
  const list = patterns.split(/[;,\s]+/).filter(Boolean);
  const extensions = list.flatMap((pattern) => /(\.[A-Za-z\d+]+)+$/.exec(pattern)?.[0] ?? []);
  const isUsable = extensions.length === list.length && extensions.every(({ length }) => length <= LONGEST_EXTENSION);
  return { description, extensions: isUsable ? extensions : [] };
}

/** Reads `*.csv;*.tsv`, or descriptions and patterns in turn: `Tables|*.csv;*.tsv|All files|*`. */
export function parseWildcard(wildcard: string): FileType[] {
  const parts = wildcard.replace(/\|$/, '').split('|');
  if (parts.length === 1) return [fileType('', parts[0] ?? '')];
  if (parts.length % 2 !== 0) {
    throw new TraitError(`The wildcard ${describeValue(wildcard)} must be pairs of a description and patterns.`);
  }
  return parts.flatMap((part, index) => (index % 2 ? [] : fileType(part.trim(), parts[index + 1] ?? '')));
}
