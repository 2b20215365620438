import { describeValue } from '../traits/index.js';
import { nodeModule } from './node-module.js';

/** A URL, a path in Node, the bytes of a file, or a `File`, `Blob` or `Response`. */
export type FileSource = string | URL | ArrayBuffer | ArrayBufferView | Blob | Response;

/** The absolute path that a path or a `file:` URL names in Node. Anything else gives `undefined`. */
export function localPath(source: string | URL): string | undefined {
  const text = String(source);
  if (text.startsWith('file:')) return nodeModule('node:url')?.fileURLToPath(text);
  return /^(https?|data|blob):/i.test(text) ? undefined : nodeModule('node:path')?.resolve(text);
}

/** What to call a source, if it has a name. */
export function nameOf(source: FileSource): string | undefined {
  if (typeof source === 'string' || source instanceof URL) {
    return String(source).startsWith('data:') ? undefined : (localPath(source) ?? String(source));
  }
  const named = source as { name?: string; url?: string } | null;
  return (named?.name ?? named?.url) || undefined;
}

/** A copy of a source's bytes. An error's message continues a sentence that names the file. */
export async function readFile(source: FileSource): Promise<Uint8Array<ArrayBuffer>> {
  if (ArrayBuffer.isView(source))
    return new Uint8Array(new Uint8Array(source.buffer, source.byteOffset, source.byteLength));
  if (source instanceof ArrayBuffer) return new Uint8Array(source.slice(0));
  const isAddress = typeof source === 'string' || source instanceof URL;
  const [path, fs] = isAddress ? [localPath(source), nodeModule('node:fs')] : [];
  if (path && fs) return new Uint8Array(await fs.promises.readFile(path));
  const body = isAddress ? await fetch(source) : source;
  if (body instanceof Response && !body.ok) throw new Error(`the server answered ${body.status}.`);
  if (body instanceof Response || body instanceof Blob) return new Uint8Array(await body.arrayBuffer());
  throw new Error(`it must come from a URL, a path, bytes or a file, not ${describeValue(source)}.`);
}
