/** Whether a press is Ctrl or Cmd with a letter, which on a keyboard of another script is that key's place. */
export function isCommand({ key, code, ctrlKey, metaKey, altKey }: KeyboardEvent, letter: string): boolean {
  const isLetter = key.toLowerCase() === letter || (code === `Key${letter.toUpperCase()}` && !/^[a-z]$/i.test(key));
  return (ctrlKey || metaKey) && !altKey && isLetter;
}
