/** The File System Access API, which only some browsers have, and the file input that the rest use. */

import { make } from '../shared/dom.js';
import { activeWindow } from '../shared/place.js';

/** A file dialog that could not be shown, or a file that could not be read or written. */
export class FileDialogError extends Error {
  override name = 'FileDialogError';
}

export interface PickerOptions {
  readonly types?: readonly { description: string; accept: Record<string, string[]> }[];
  readonly excludeAcceptAllOption?: boolean;
  readonly multiple?: boolean;
  readonly suggestedName?: string;
}

interface Pickers {
  showOpenFilePicker?(options: PickerOptions): Promise<FileSystemFileHandle[]>;
  showSaveFilePicker?(options: PickerOptions): Promise<FileSystemFileHandle>;
  showDirectoryPicker?(): Promise<FileSystemDirectoryHandle>;
}

function cannotShow(cause: unknown): FileDialogError {
  const message = `The file dialog cannot be shown. It must follow a click or a key press. ${(cause as Error).message}`;
  return new FileDialogError(message, { cause });
}

/** What the browser's picker gave: `null` if it was cancelled, and `undefined` if there is none to use. */
export async function pickNatively<Picked>(
  pick: (pickers: Pickers) => Promise<Picked> | undefined,
): Promise<Picked | null | undefined> {
  const view = activeWindow();
  try {
    return await pick(view as Pickers);
  } catch (error) {
    const { name } = error as Error;
    if (name === 'AbortError') return null;
    // A frame of another origin has the pickers, and may not use them.
    if (name === 'SecurityError' && view.top !== view.self) return undefined;
    throw cannotShow(error);
  }
}

/** The files chosen through an `<input type="file">`, or `null` if it was cancelled. */
export async function pickWithInput(
  properties: Partial<Pick<HTMLInputElement, 'accept' | 'multiple' | 'webkitdirectory'>>,
): Promise<File[] | null> {
  const input = Object.assign(make('input'), { type: 'file', hidden: true }, properties);
  // Safari forgets an input that is not in the page while its picker is open.
  activeWindow().document.body.append(input);
  try {
    const picked = new Promise<File[] | null>((resolve) => {
      input.addEventListener('change', () => resolve([...(input.files ?? [])]));
      input.addEventListener('cancel', () => resolve(null));
    });
    // Where `click()` would do nothing and leave the promise pending, this throws.
    input.showPicker();
    return await picked;
  } catch (error) {
    throw cannotShow(error);
  } finally {
    input.remove();
  }
}

export async function fileOf(handle: FileSystemFileHandle): Promise<File> {
  try {
    return await handle.getFile();
  } catch (cause) {
    throw new FileDialogError(`${handle.name} could not be read. ${(cause as Error).message}`, { cause });
  }
}

export async function writeTo(handle: FileSystemFileHandle, data: BlobPart): Promise<void> {
  try {
    // Piping aborts the stream on a failure, which leaves the file as it was.
    await new Blob([data]).stream().pipeTo(await handle.createWritable());
  } catch (cause) {
    throw new FileDialogError(`${handle.name} could not be written. ${(cause as Error).message}`, { cause });
  }
}

export function download(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(make('a'), { href, download: name }).click();
  // The browser reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
