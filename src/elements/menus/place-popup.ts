import { boxOf, zoomOf } from '../shared/boxes.js';
import { clamp } from '../shared/follow-drag.js';
import { styleOf } from '../shared/place.js';

const MARGIN = 4;

/** Where a popup starts along one axis: after the anchor if it fits, else before it, else as far in as it must. */
function across(from: number, to: number, size: number, limit: number, prefersBefore: boolean): number {
  const starts = prefersBefore ? [from - size, to] : [to, from - size];
  const fitting = starts.find((start) => start >= MARGIN && start + size <= limit - MARGIN);
  return fitting ?? clamp(starts[0] ?? to, MARGIN, limit - MARGIN - size);
}

/** Puts a popover below or beside `anchor`, whole inside the viewport. */
export function placePopup(popup: HTMLElement, anchor: DOMRect, side: 'below' | 'beside'): void {
  const { compatMode, body, documentElement } = popup.ownerDocument;
  const { clientWidth, clientHeight } = compatMode === 'BackCompat' ? body : documentElement;
  const zoom = zoomOf(popup);
  const isRtl = styleOf(popup).direction === 'rtl';
  // A long menu scrolls rather than cover the button that opened it.
  const room = side === 'below' ? Math.max(anchor.top, clientHeight - anchor.bottom) : clientHeight - MARGIN;
  popup.style.maxHeight = `${(Math.min(room, clientHeight - MARGIN) - MARGIN) / zoom}px`;
  const { width, height } = boxOf(popup);
  const left =
    side === 'below'
      ? clamp(isRtl ? anchor.right - width : anchor.left, MARGIN, clientWidth - MARGIN - width)
      : across(anchor.left, anchor.right, width, clientWidth, isRtl);
  const top =
    side === 'below'
      ? across(anchor.top, anchor.bottom, height, clientHeight, false)
      : clamp(anchor.top - (anchor.height && 5), MARGIN, clientHeight - MARGIN - height);
  Object.assign(popup.style, { left: `${left / zoom}px`, top: `${top / zoom}px` });
}
