import type { ReactiveController } from 'lit';
import { dataViewLabels } from '../../data-view/index.js';
import { Matches, type Selecting, type ShownCell, type ViewModel } from '../../data-view/view/index.js';
import { create, setAttributes, setText } from '../shared/dom.js';
import { isCommand } from './command-keys.js';
import { isTaken } from '../shared/keys.js';
import type { Editing } from './editing.js';
import { isDisabled, type Host } from './host.js';
import type { Notices } from './notices.js';

interface FindNeeds {
  readonly host: Host;
  readonly view: ViewModel;
  readonly selecting: Selecting;
  readonly editing: Pick<Editing, 'commit'>;
  readonly notices: Notices;
  /** Other cells are to be marked. */
  readonly repaint: (wanted: string) => void;
}

/** The bar that Ctrl+F opens under the rows. */
export class Finding implements ReactiveController {
  readonly #input = create('input', 'field', { type: 'text', autocomplete: 'off', spellcheck: 'false' });
  readonly #status = create('span', 'status');
  /** The focus stays in the field, so the cell that was found has to be spoken. */
  readonly #spoken = create('span', 'unseen');
  readonly #buttons = ['previous', 'next', 'dismiss'].map((name) =>
    create('button', name === 'dismiss' ? name : `retry ${name}`),
  );
  readonly bar = create('div', 'bar', { part: 'find', role: 'search', hidden: '' });
  readonly #matches: Matches;
  /** A move that waits for the search to get far enough. `null` is to the first match. */
  #due: { readonly step: 1 | -1 | null } | null = null;

  constructor(private readonly needs: FindNeeds) {
    const { host, view, notices } = needs;
    const input = this.#input;
    this.#matches = new Matches(
      view,
      () => host.requestUpdate(),
      (error) => notices.report(error),
    );
    this.bar.append(
      input,
      create('span', 'messages', { role: 'status' }, this.#status, this.#spoken),
      ...this.#buttons,
    );
    const actions = [() => this.#go(-1), () => this.#go(1), () => this.#close()];
    for (const [at, button] of this.#buttons.entries()) button.addEventListener('click', () => actions[at]?.());
    input.addEventListener('input', (event) => {
      event.stopPropagation();
      this.#go(null);
    });
    for (const target of [this.bar, host] as HTMLElement[])
      target.addEventListener('keydown', (event) => this.#onKey(event, target));
    host.addController(this);
  }

  /** Settles when every match has been counted. */
  settled(): Promise<void> {
    return this.#matches.settled();
  }

  hostUpdate(): void {
    const { host, view, selecting, repaint } = this.needs;
    const matches = this.#matches;
    if (!host.findable || isDisabled(host)) this.bar.hidden = true;
    const before = matches.wanted;
    matches.update(this.bar.hidden ? '' : this.#input.value);
    if (matches.wanted !== before) repaint(matches.wanted);
    if (this.bar.hidden) return;
    const due = this.#due;
    const next = due && matches.next(due.step && this.#cursor, due.step ?? 1);
    const place = next && view.placeOfShown(next.row);
    if (next || matches.count !== null || matches.wanted === '') this.#due = null;
    if (place) selecting.moveTo({ position: view.uncover(place), columnPosition: next.columnPosition }, 'replace');
    this.#report();
  }

  /** On the row of a group, it is just before the first row of that. */
  get #cursor(): ShownCell {
    const { view, selecting } = this.needs;
    const { position, columnPosition } = selecting.cursor;
    const place = view.tree.placeAt(position);
    const [row, group] = [view.shownRowOf(place), view.groupAt(place)];
    return group
      ? { row: view.runs?.rowsOf(group.depth, group.number).slice(0, 1) ?? [], columnPosition: -1 }
      : { row: row ?? [], columnPosition };
  }

  #report(): void {
    const { view, selecting } = this.needs;
    const { count, wanted, isPartial } = this.#matches;
    const number = count ? this.#matches.numberOf(this.#cursor) : 0;
    const status = wanted === '' ? '' : count === null ? dataViewLabels.finding : dataViewLabels.matches(number, count);
    setText(this.#status, isPartial ? dataViewLabels.inLoadedRows(status) : status);
    const item = number > 0 ? selecting.item : null;
    const text =
      item &&
      view
        .typeOf(...item)
        .getText(view.model, ...item)
        .slice(0, 200);
    setText(this.#spoken, item ? `. ${view.headingOf(item[1][0] ?? -1)}: ${text}` : '');
  }

  #go(step: 1 | -1 | null): void {
    this.#due = { step };
    this.needs.host.requestUpdate();
  }

  #open(): void {
    const { find, previousMatch, nextMatch, closeFind } = dataViewLabels;
    setAttributes(this.#input, { 'aria-label': find, placeholder: find });
    for (const [at, label] of [previousMatch, nextMatch, closeFind].entries())
      setAttributes(this.#buttons[at] as Element, { 'aria-label': label, title: label });
    this.bar.hidden = false;
    this.#input.focus();
    this.#input.select();
    this.needs.host.requestUpdate();
  }

  #close(): void {
    this.needs.host.focus();
    this.bar.hidden = true;
    this.#due = null;
    this.needs.host.requestUpdate();
  }

  #onKey(event: KeyboardEvent, target: HTMLElement): void {
    const { host, editing } = this.needs;
    if (!host.findable || isDisabled(host) || isTaken(event)) return;
    const isNext =
      event.key === 'F3' || isCommand(event, 'g') || (event.key === 'Enter' && event.target === this.#input);
    if (isCommand(event, 'f') && !event.shiftKey) {
      if (editing.commit()) this.#open();
    } else if (this.bar.hidden) return;
    else if (isNext) {
      if (editing.commit()) this.#go(event.shiftKey ? -1 : 1);
    } else if (event.key === 'Escape' && target === this.bar) this.#close();
    else return;
    event.preventDefault();
  }
}
