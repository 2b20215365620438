import type { ReactiveController } from 'lit';
import { dataViewLabels, tableFormat, type TextTable } from '../../data-view/index.js';
import {
  FOOTER,
  selectedTexts,
  WHOLE_TABLE,
  type Selecting,
  type Totals,
  type ViewModel,
} from '../../data-view/view/index.js';
import type { Editing } from './editing.js';
import type { Edits } from './edits.js';
import { isDisabled, type Host } from './host.js';
import type { Notices } from './notices.js';
import { gridHasFocus, type Parts } from './parts.js';
import { pastedTable } from './pasted-table.js';

interface ClipboardNeeds {
  readonly host: Host;
  readonly parts: Parts;
  readonly view: ViewModel;
  readonly selecting: Selecting;
  readonly totals: Totals;
  readonly editing: Pick<Editing, 'isOpen'>;
  readonly edits: Pick<Edits, 'paste' | 'clear'>;
  readonly notices: Notices;
}

/** Copy, cut and paste, in the tab-separated text that spreadsheets use. */
export class Clipboard implements ReactiveController {
  #listening: AbortController | null = null;
  /** On Linux, a middle click pastes whatever text was last selected, into whatever has the focus. */
  #isMiddleClick = false;

  constructor(private readonly needs: ClipboardNeeds) {
    needs.host.addController(this);
  }

  hostConnected(): void {
    const { signal } = (this.#listening = new AbortController());
    const { ownerDocument } = this.needs.host;
    // On the document, since Firefox sends these to the body unless a text box has the focus.
    for (const type of ['copy', 'cut', 'paste'] as const)
      ownerDocument.addEventListener(type, (event) => this.#onEvent(event), { signal });
    const onInput = (event: Event) => {
      this.#isMiddleClick = (event as MouseEvent).button === 1;
      if (this.#isMiddleClick) setTimeout(() => (this.#isMiddleClick = false));
    };
    for (const type of ['mouseup', 'keydown']) ownerDocument.addEventListener(type, onInput, { capture: true, signal });
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  /** The selected cells or, with none, the total or the group's name that has the focus. */
  #texts(): TextTable {
    const { view, selecting, totals } = this.needs;
    const { position, columnPosition } = selecting.cursor;
    const texts = position === FOOTER ? [] : selectedTexts(view, selecting);
    const group = position === FOOTER ? WHOLE_TABLE : position < 0 ? null : view.groupAt(view.tree.placeAt(position));
    if (texts.length > 0 || !group) return texts;
    const isName = columnPosition === 0 && group !== WHOLE_TABLE;
    return [[isName ? totals.nameOf(group) : totals.textOf(view.columns.order[columnPosition] ?? -1, group)]];
  }

  #onEvent(event: ClipboardEvent): void {
    const { host, parts, editing, edits, notices } = this.needs;
    const data = event.clipboardData;
    if (!data || event.defaultPrevented || isDisabled(host) || !gridHasFocus(parts) || editing.isOpen) return;
    if (event.type === 'paste' && !host.editable) return;
    event.preventDefault();
    if (this.#isMiddleClick) return;
    notices.attempt(() => {
      if (event.type === 'paste') edits.paste(pastedTable(data));
      // Without the last line end, one cell pastes into a text box as it is.
      else data.setData('text/plain', tableFormat.serialize(this.#texts()).slice(0, -1));
      if (event.type === 'cut' && host.editable) edits.clear(dataViewLabels.cut);
    });
  }
}
