/** What `readTable` reads. A string is the file's text, not its name. */
export type TableSource = string | Blob | Response | ArrayBuffer | ArrayBufferView;

/** Everything here is detected when it is left out. */
export interface ReadTableOptions {
  /** `'csv'` is text with any delimiter, and `'tsv'` is text with tabs. */
  readonly format?: 'csv' | 'tsv' | 'json' | 'jsonl' | 'xlsx' | 'parquet' | 'arrow';
  /** A name that `TextDecoder` knows, such as `'shift_jis'`. */
  readonly encoding?: string;
  /** One character. A space stands for any run of spaces and tabs. */
  readonly delimiter?: string;
  readonly decimal?: '.' | ',';
  /** How to read dates such as 01/02/2024. */
  readonly dateOrder?: 'dmy' | 'mdy';
  /** Whether the table begins with a row of column titles. */
  readonly header?: boolean;
  /** How many rows come before the table, empty ones included. */
  readonly skipRows?: number;
  /** The titles of columns to keep as text, whatever they hold. */
  readonly textColumns?: readonly string[];
  /**
   * Gives timestamps as dates, and times (in seconds), percentages and amounts as numbers. `true` converts each column
   * that the file does not mark as text. A list of titles converts those columns, marked or not.
   */
  readonly convert?: boolean | readonly string[];
  /** The sheet of a workbook: its name, or its number from 1. The default is the first that holds a table. */
  readonly sheet?: string | number;
  /** The largest file to accept. The default is 512 MB of CSV or of unpacked Parquet or Arrow, or 128 MB of JSON or of unpacked xlsx. */
  readonly maxBytes?: number;
  /** The most rows × columns to accept. The default is 100 million. */
  readonly maxCells?: number;
  /** Told how much is done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
  /** Told of each guess that could be wrong, and of each row with content that was skipped. */
  readonly onWarning?: (message: string) => void;
  /** Told the names of a workbook's sheets, and which of them was read. */
  readonly onSheets?: (names: string[], read: string) => void;
  readonly signal?: AbortSignal;
}
