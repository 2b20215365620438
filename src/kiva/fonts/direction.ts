const SCRIPTS = ['Hebrew', 'Arabic', 'Syriac', 'Thaana', 'Nko', 'Samaritan', 'Mandaic', 'Adlam', 'Hanifi_Rohingya'];

/** A character of a script that is written from the right. Its digits are not. */
export const RIGHT_TO_LEFT_SCRIPT = new RegExp(`[${SCRIPTS.map((name) => `\\p{Script=${name}}`).join('')}\u0640]`, 'u');

/** Whether a line reads from the right. Its first letter or direction mark decides, as under HTML's `dir="auto"`. */
export function isRightToLeft(line: string): boolean {
  const [first = ''] = /[\p{L}\u200E\u200F\u061C]/u.exec(line) ?? [];
  return first > '\u058F' && (first === '\u200F' || RIGHT_TO_LEFT_SCRIPT.test(first));
}
