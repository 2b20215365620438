/** As much of XML as a workbook needs, read as it arrives. No document type is looked at, so no entity expands. */

const TAG = /<(\/?)(?:[\w.-]+:)?([\w.-]+)(?![\w.:-])((?:[^<>"']|"[^"<]*"|'[^'<]*')*)>([^<]*)/g;
const ENTITY = /&(?:#x([\da-f]{1,6})|#(\d{1,7})|(lt|gt|amp|quot|apos));/gi;
const NAMED: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const COMMENT = /<!--[^]*?(?:-->|$)/g;
const CDATA = '<![CDATA[';

export function unescapeXml(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(ENTITY, (entity, hex?: string, decimal?: string, name?: string) => {
    if (name) return NAMED[name] ?? entity;
    const code = hex ? parseInt(hex, 16) : Number(decimal);
    return code <= 0x10_ffff ? String.fromCodePoint(code) : entity;
  });
}

/** Makes a function that reads one attribute, in any namespace, from the attributes of a tag. */
export function attribute(name: string): (attributes: string) => string | undefined {
  const pattern = new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`);
  return (attributes) => {
    const match = pattern.exec(attributes);
    return match ? unescapeXml(match[1] ?? match[2] ?? '') : undefined;
  };
}

export interface XmlVisitor {
  /** @param text What follows the tag up to the next, still escaped. */
  open(name: string, attributes: string, text: string): void;
  close?(name: string): void;
}

function withoutCdata(xml: string): string {
  const [first = '', ...rest] = xml.split(CDATA);
  const escaped = rest.map((part) => {
    const end = part.indexOf(']]>');
    return part.slice(0, end).replaceAll('&', '&amp;').replaceAll('<', '&lt;') + part.slice(end + 3);
  });
  return first + escaped.join('');
}

export async function readXml(pieces: AsyncIterable<string>, visitor: XmlVisitor): Promise<void> {
  const visit = (xml: string) => {
    for (const [, slash, name = '', attributes = '', text = ''] of withoutCdata(xml)
      .replace(COMMENT, '')
      .matchAll(TAG)) {
      const isEmpty = attributes.endsWith('/');
      if (!slash) visitor.open(name, attributes, isEmpty ? '' : text);
      if (slash || isEmpty) visitor.close?.(name);
    }
  };
  let rest = '';
  // What is held back is searched again only when it has doubled.
  let awaited = 0;
  for await (const piece of pieces) {
    rest += piece;
    if (rest.length < awaited) continue;
    // Text ends at a closing tag, unless that is inside character data or a comment.
    let cut = rest.lastIndexOf('</');
    const isInside = (open: string, close: string) =>
      rest.includes(open) && rest.lastIndexOf(close, cut) < rest.lastIndexOf(open, cut);
    if (cut < 0 || isInside(CDATA, ']]>') || isInside('<!--', '-->')) cut = 0;
    visit(rest.slice(0, cut));
    rest = rest.slice(cut);
    awaited = 2 * rest.length;
  }
  visit(rest);
}
