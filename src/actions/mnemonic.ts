/** A name, split around the character that `&` marks. */
export interface MnemonicName {
  readonly before: string;
  /** The marked character, or `''`. */
  readonly mnemonic: string;
  readonly after: string;
}

/** `&&` is an ampersand, and so is one that no letter or digit follows, as in "Cut & Paste". */
export function splitMnemonic(name: string): MnemonicName {
  const plain = (text: string) => text.replace(/&([&\p{L}\p{N}])/gu, '$1');
  const mark = [...name.matchAll(/&&|&([\p{L}\p{N}])/gu)].find((match) => match[1]);
  if (!mark) return { before: plain(name), mnemonic: '', after: '' };
  const after = name.slice(mark.index + mark[0].length);
  return { before: plain(name.slice(0, mark.index)), mnemonic: mark[1] ?? '', after: plain(after) };
}
