import { CANCEL, OK, type ReturnCode } from '../frames/return-codes.js';
import { fileOf, pickNatively, pickWithInput } from './file-system.js';

/** A file in a chosen folder. */
export interface DirectoryFile {
  /** From the chosen folder, with `/` between the names. */
  readonly path: string;
  readonly file: File;
}

async function* filesIn(folder: FileSystemDirectoryHandle, prefix = ''): AsyncGenerator<DirectoryFile> {
  for await (const entry of folder.values()) {
    if (entry.kind === 'directory') yield* filesIn(entry, `${prefix}${entry.name}/`);
    else yield { path: prefix + entry.name, file: await fileOf(entry) };
  }
}

/**
 * Asks for a folder to read. Call `open()` from a click or a key press.
 *
 * @example
 * const dialog = new DirectoryDialog();
 * if ((await dialog.open()) === OK) for await (const { path, file } of dialog.files()) console.log(path, file.size);
 */
export class DirectoryDialog {
  /** `OK` or `CANCEL` after `open()`, and `null` before. */
  returnCode: ReturnCode | null = null;
  /** The folder's name. Without a handle, an empty folder has none. */
  name = '';
  /** The folder, where the browser has the File System Access API. */
  handle: FileSystemDirectoryHandle | null = null;

  #files: readonly File[] = [];

  /** Shows the dialog, and gives `OK` or `CANCEL`. Cancelling keeps the previous choice. */
  async open(): Promise<ReturnCode> {
    const handle = await pickNatively((pickers) => pickers.showDirectoryPicker?.());
    const files = handle === undefined ? await pickWithInput({ webkitdirectory: true }) : handle && [];
    if (!files) return (this.returnCode = CANCEL);
    this.handle = handle ?? null;
    this.#files = files;
    this.name = handle?.name ?? files[0]?.webkitRelativePath.split('/')[0] ?? '';
    return (this.returnCode = OK);
  }

  /** Every file at any depth, in no set order. With a handle, the folder is read only as far as is asked. */
  async *files(): AsyncGenerator<DirectoryFile> {
    if (this.handle) yield* filesIn(this.handle);
    for (const file of this.#files) yield { path: file.webkitRelativePath.replace(/^[^/]*\//, ''), file };
  }

  /** Keeps Vue from wrapping it in a proxy. */
  get [Symbol.toStringTag](): string {
    return 'DirectoryDialog';
  }
}
