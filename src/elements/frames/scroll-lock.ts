import { boxOf, zoomOf } from '../shared/boxes.js';
import { styleOf, windowOf } from '../shared/place.js';

/**
 * Stops the page from scrolling until the returned function is called. Each lock is a style sheet of
 * its own, so locks end in any order and the page's own styles are never written to.
 */
export function lockScrolling(owner: Document): () => void {
  const [root, view] = [owner.documentElement, windowOf(owner)];
  if (!('adoptedStyleSheets' in owner)) return () => undefined;
  // The viewport takes its overflow from the root or, if that has none, from the body. Changing the
  // other one would make a new scroll container, and sticky elements would jump.
  const scroller = styleOf(root).overflow === 'visible' ? 'body' : 'html';
  const [width, gutter] = [boxOf(root).width, view.innerWidth > root.clientWidth];
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(`${scroller}{overflow:hidden!important}${gutter ? 'html{scrollbar-gutter:stable}' : ''}`);
  owner.adoptedStyleSheets.push(sheet);
  // WebKit keeps no gutter for a scroll bar that the page has styled.
  if (boxOf(root).width > width) sheet.insertRule(`html{box-sizing:border-box;max-width:${width / zoomOf(root)}px}`);
  return () => (owner.adoptedStyleSheets = owner.adoptedStyleSheets.filter((other) => other !== sheet));
}
