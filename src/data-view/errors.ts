/** Data, or an index into it, that a model or a view cannot use. */
export class DataViewError extends Error {
  override name = 'DataViewError';
}

/** A value that cannot be read or exported. */
export class DataViewGetError extends DataViewError {
  override name = 'DataViewGetError';
}

/** A write that was refused. The message is the reason, in words for the person who typed the value. */
export class DataViewSetError extends DataViewError {
  override name = 'DataViewSetError';
}

/** A file that `readTable` cannot read, or cannot read without being told more. */
export class ReadTableError extends DataViewError {
  override name = 'ReadTableError';
}
