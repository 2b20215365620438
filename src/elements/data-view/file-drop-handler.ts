import { DataViewError, dataViewLabels } from '../../data-view/index.js';
import type { DataViewDropHandler } from './types.js';

interface FileDropHandlerOptions {
  /** Such as `['.csv', '.xlsx']`. The default is any file. */
  readonly extensions?: readonly string[];
  /** Called for each file in turn. If it throws or rejects, the view shows why. */
  readonly openFile: (file: File) => unknown;
}

/**
 * Takes files that are dropped on a view.
 *
 * @example
 * view.dropHandlers = [new FileDropHandler({ openFile: (file) => view.load(file) })];
 */
export class FileDropHandler implements DataViewDropHandler {
  constructor(private readonly options: FileDropHandlerOptions) {}

  /** A file's name is not known until it is dropped, so any file is let in, and a wrong one gets a message. */
  canHandleDrop(data: DataTransfer): boolean {
    return data.types.includes('Files');
  }

  async handleDrop(data: DataTransfer): Promise<void> {
    const { extensions, openFile } = this.options;
    const files = [...data.files];
    const wrong = files.find(({ name }) => extensions?.every((end) => !name.toLowerCase().endsWith(end.toLowerCase())));
    if (wrong) throw new DataViewError(dataViewLabels.wrongFile(wrong.name, extensions?.join(', ') ?? ''));
    for (const file of files) await openFile(file);
  }
}
