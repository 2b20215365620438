import { describeValue } from '../../traits/index.js';
import { messageOf } from '../messages/errors.js';
import { FORMAT, isRecord, SceneError, VERSION } from './format.js';

/** JSON starts with an ASCII character, so in UTF-16 one of its first two bytes is 0 or a byte-order mark's. */
function decode(bytes: Uint8Array): string {
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new SceneError(
      `The file is not text in ${encoding.toUpperCase()}. If an editor saved it, save it again as UTF-8.`,
      { cause },
    );
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new SceneError(`The scene is not valid JSON: ${messageOf(cause)}`, { cause });
  }
}

/** A document of a version that this release reads. What is inside it has not been checked. */
export function readDocument(source: unknown): Record<string, unknown> {
  const given = source instanceof ArrayBuffer || source instanceof Uint8Array ? decode(new Uint8Array(source)) : source;
  const parsed = typeof given === 'string' ? parse(given) : given;
  if (!isRecord(parsed) || parsed.format !== FORMAT)
    throw new SceneError(`This is not a scene: it has no "format": "${FORMAT}".`);
  const { version } = parsed;
  if (typeof version === 'number' && version > VERSION) {
    throw new SceneError(
      `The scene is in version ${version} of the format, and this program reads up to ${VERSION}. Open it in a newer one.`,
    );
  }
  if (version !== VERSION)
    throw new SceneError(`The scene's version must be a whole number from 1, not ${describeValue(version)}.`);
  return parsed;
}
