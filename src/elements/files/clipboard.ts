import { describeValue } from '../../traits/index.js';
import { activeWindow, homeDocument, windowOf } from '../shared/place.js';

/** The browser refused to read or write the clipboard, or the data cannot be put on it. */
export class ClipboardError extends Error {
  override name = 'ClipboardError';
}

/** Data travels as JSON text, which is the one type that every browser hands back unchanged. */
const FORMAT = 'enable-elements/clipboard';
const VERSION = 1;

/** Missing on a page that is not served securely. */
const system = () => (activeWindow().navigator as Partial<Navigator>).clipboard;

/** What this page copied last, to paste where the system's clipboard cannot be read. */
let lastCopied = '';

/** The clipboard event that is being handled, whose data needs no permission. */
function currentEvent(...types: string[]): ClipboardEvent | undefined {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- An action is not handed the event that performs it.
  const { event } = windowOf(homeDocument());
  return event && 'clipboardData' in event && types.includes(event.type) ? (event as ClipboardEvent) : undefined;
}

function copyInto(event: ClipboardEvent, text: string): void {
  event.clipboardData?.setData('text/plain', text);
  event.preventDefault();
}

async function explained<Result>(verb: string, action: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await action();
  } catch (cause) {
    throw new ClipboardError(`The clipboard could not be ${verb}. ${(cause as Error).message}`, { cause });
  }
}

function copyByCommand(text: string): void {
  const onCopy = (event: ClipboardEvent) => {
    copyInto(event, text);
    event.stopImmediatePropagation();
  };
  const view = activeWindow();
  view.addEventListener('copy', onCopy, true);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else copies on a plain HTTP page.
  const isCopied = view.document.execCommand('copy');
  view.removeEventListener('copy', onCopy, true);
  if (!isCopied) throw new Error('Copying must follow a click or a key press.');
}

async function write(text: string): Promise<void> {
  const [event, api] = [currentEvent('cut', 'copy'), system()];
  if (event) copyInto(event, text);
  // A frame of another origin is refused by the Clipboard API, and may still copy the older way.
  else if (api) await api.writeText(text).catch(() => copyByCommand(text));
  else copyByCommand(text);
  if (!api) lastCopied = text;
}

/** The system's clipboard, for text and for data. The browser may ask the person before a read. */
export const clipboard = {
  /** Replaces the contents with text. */
  setText(text: string): Promise<void> {
    return explained('written', () => write(text));
  },

  /** The text, or `''` if there is none. On a plain HTTP page, it is what that page copied last. */
  getText(): Promise<string> {
    const pasted = currentEvent('paste')?.clipboardData?.getData('text/plain');
    return explained('read', () => pasted ?? system()?.readText() ?? lastCopied);
  },

  /** Replaces the contents with anything that JSON can hold. `type` is a name of your own for its kind. */
  async setData(data: unknown, type = ''): Promise<void> {
    await explained('written', () => {
      if ((JSON.stringify(data) as string | undefined) === undefined)
        throw new Error(`${describeValue(data)} is not JSON.`);
      return write(JSON.stringify({ format: FORMAT, version: VERSION, type, data }));
    });
  },

  /** What `setData` put there under `type`, in this tab or another, or `null` if it holds something else. */
  async getData(type = ''): Promise<unknown> {
    const text = await clipboard.getText();
    try {
      const found = JSON.parse(text) as Record<string, unknown>;
      return found.format === FORMAT && found.version === VERSION && found.type === type ? found.data : null;
    } catch {
      return null;
    }
  },
};
