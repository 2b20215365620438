/**
 * Stops the page from scrolling until the returned function is called. Each lock is a style sheet of
 * its own, so locks end in any order and the page's own styles are never written to.
 */
export function lockScrolling(): () => void {
  const root = document.documentElement;
  // The viewport takes its overflow from the root or, if that has none, from the body. Changing the
  // other one would make a new scroll container, and sticky elements would jump.
  const scroller = getComputedStyle(root).overflow === 'visible' ? 'body' : 'html';
  const gutter = innerWidth > root.clientWidth ? 'html{scrollbar-gutter:stable}' : '';
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`${scroller}{overflow:hidden!important}${gutter}`);
  document.adoptedStyleSheets.push(sheet);
  return () => (document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet));
}
