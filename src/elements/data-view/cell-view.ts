import type { AbstractDataModel, ColumnIndex, RowIndex } from '../../data-view/index.js';
import { folded, toColumnIndex, type TypeOf } from '../../data-view/view/index.js';
import { create, setAttribute } from '../shared/dom.js';
import { styleOf } from '../shared/place.js';
import type { ControlsInUse } from './controls-in-use.js';
import { px } from './parts.js';
import { RenderedContent, type Doubt } from './rendered-content.js';
import type { Ruler } from './ruler.js';
import type { CellRenderer } from './types.js';

/** How far each level of a tree is indented. */
export const INDENT = 18;
/** No column is wide enough for more, and laying out a megabyte of text would stall every scroll. */
const LONGEST_TEXT = 1000;
/** For how many paints a cell keeps a clip that it no longer needs. To switch costs more than the clip does. */
const CLIP_KEPT = 8;

/** What the cells of one row share. */
export interface RowContent {
  readonly model: AbstractDataModel;
  readonly row: RowIndex;
  readonly typeOf: TypeOf;
  /** Unseen text to put after a cell's own, which lines it up with the others of its column. */
  readonly padding: (column: number, text: string) => string;
  /** The folded text to mark, or `''`. */
  readonly wanted: string;
  readonly isReady: boolean;
  readonly isEditable: boolean;
  readonly renderer: CellRenderer | null;
  readonly controls: ControlsInUse;
  readonly doubt: Doubt;
}

/** A text with the parts that match in `<mark>`, or all of it if folding has moved its characters. */
function marked(text: string, wanted: string): Node[] | null {
  const parts = wanted === '' ? [] : folded(text).split(wanted);
  if (parts.length < 2) return null;
  const mark = (part: string) => create('mark', '', { part: 'match' }, new Text(part));
  if (parts.join(wanted).length !== text.length) return [mark(text)];
  let at = 0;
  const take = (length: number) => text.slice(at, (at += length));
  return parts.flatMap((part, index) => [
    ...(index > 0 ? [mark(take(wanted.length))] : []),
    new Text(take(part.length)),
  ]);
}

/** `scrollWidth` would miss a text that is cut by less than the cell's padding. */
function wantsMoreRoom(cell: HTMLElement): boolean {
  const width = () => parseFloat(styleOf(cell).width);
  const given = width();
  cell.dataset.measured = 'indented';
  const wanted = width();
  delete cell.dataset.measured;
  return wanted > given;
}

const PARTS = { gridcell: 'cell', rowheader: 'row-header', columnheader: 'column-header' };

type Role = keyof typeof PARTS;

const blanks: Partial<Record<Role, HTMLElement>> = {};

/** To copy a cell is quicker than to make one, and the first paint needs hundreds. */
function blankCell(role: Role): HTMLElement {
  return (blanks[role] ??= create('div', 'cell', { role, part: PARTS[role] })).cloneNode() as HTMLElement;
}

/** One recycled cell. It remembers what it last wrote, and writes only what differs. */
export class CellView {
  readonly element: HTMLElement;
  /** The model's column that it shows. */
  column: number | null = null;
  #text: Text | null = null;
  /** What `#text` was given, since to read it back is slow. */
  #shown = '';
  #rendered: RenderedContent | null = null;
  #position = -1;
  #left = NaN;
  #width = NaN;
  #look = 'cell';
  #isReadOnly = false;
  #isSelected: boolean | null = null;
  #tooltip = '';
  #color = '';
  #padding = '';
  #hasClip = true;
  #clipKept = 0;

  constructor(role: Role) {
    this.element = blankCell(role);
  }

  /** It is about to show another record or another column. */
  forget(): void {
    this.column = null;
    this.#rendered?.clear();
  }

  /** Rows or columns have moved. `null` stands for one that is gone. */
  follow(row: RowIndex | null, column: number | null): void {
    this.column = row && column;
    if (row && column !== null) this.#rendered?.follow(row, toColumnIndex(column));
    else this.#rendered?.abandon();
  }

  number(position: number): void {
    if (position !== this.#position)
      this.element.setAttribute('aria-colindex', String((this.#position = position) + 1));
  }

  /** For a cell that does not scroll. The others are placed by their row. */
  pin(left: number, width: number): void {
    const { element } = this;
    if (left !== this.#left) element.style.insetInlineStart = px((this.#left = left));
    if (width !== this.#width) element.style.width = px((this.#width = width));
  }

  /** Clips what it shows, unless `ruler` is sure that it fits. */
  clip(ruler: Ruler | null, width: number): void {
    const fits = this.#text && ruler?.fits(this.#shown + this.#padding, width, this.#look.startsWith('cell end'));
    this.#clipKept = fits ? Math.max(0, this.#clipKept - 1) : CLIP_KEPT;
    const hasClip = this.#clipKept > 0;
    if (hasClip !== this.#hasClip) this.element.toggleAttribute('data-fits', !(this.#hasClip = hasClip));
  }

  /** `null` where cells cannot be selected. */
  select(isSelected: boolean | null): void {
    if (isSelected !== this.#isSelected) setAttribute(this.element, 'aria-selected', (this.#isSelected = isSelected));
  }

  /**
   * Reads the cell from the model.
   * @param before Goes before the content, as a tree's expander does.
   * @param after Goes after it, as a header's controls do.
   */
  read(
    { model, row, typeOf, padding, wanted, isReady, isEditable, renderer, controls, doubt }: RowContent,
    column: ColumnIndex,
    before?: Node,
    after?: Node,
  ): void {
    if (!isReady || !renderer) this.#rendered?.clear();
    if (!isReady) {
      this.#show('', 'cell');
      return;
    }
    const type = typeOf(row, column);
    const canEdit = isEditable && type.canEdit(model, row, column);
    const custom =
      renderer &&
      (this.#rendered ??= new RenderedContent()).get(
        renderer,
        { model, row, column, valueType: type },
        doubt,
        controls.useOf(this.element),
      );
    const content = custom ?? type.getText(model, row, column).slice(0, LONGEST_TEXT);
    const color = type.hasColor(model, row, column) ? type.getColor(model, row, column) : null;
    const shade = color && color.alpha > 0.5 ? (color.isDark ? ' on-dark' : ' on-light') : '';
    const look = (type.alignment === 'end' && !before ? 'cell end' : 'cell') + shade;

    let check, image;
    if (custom === null && type.hasCheckState(model, row, column)) {
      const checked = String(type.getCheckState(model, row, column) === 'checked');
      const label = typeOf([], column).getText(model, [], column);
      check = create('span', 'check', {
        role: 'checkbox',
        'aria-checked': checked,
        'aria-label': label,
        'aria-readonly': String(!canEdit),
      });
    }
    if (custom === null && type.hasImage(model, row, column)) {
      image = create('img', 'image', { alt: '', draggable: 'false', src: type.getImage(model, row, column) });
    }
    const isNumber = column.length === 0 && model.hasNumberedRows;
    const marks = typeof content === 'string' && !isNumber ? marked(content, wanted) : null;
    const icons = [before, check, image].filter((node) => node !== undefined);
    const label = marks ? create('span', 'label', {}, ...marks) : content;
    this.#fill(label, look, icons, after, custom === null ? padding(column[0] ?? -1, content as string) : '');
    this.decorate(type.hasTooltip(model, row, column) ? type.getTooltip(model, row, column) : '', color?.toCss());
    this.#setReadOnly(isEditable && !canEdit);
  }

  /** Shows text that is no cell of the model's, such as a total. */
  write(text: string, look: string, before?: Node, after?: Node, padding = ''): void {
    this.#rendered?.clear();
    this.#fill(text.slice(0, LONGEST_TEXT), look, before ? [before] : [], after, padding);
    this.#setReadOnly(true);
  }

  decorate(tooltip: string, color = ''): void {
    if (tooltip !== this.#tooltip) setAttribute(this.element, 'title', (this.#tooltip = tooltip) || null);
    if (color !== this.#color) this.element.style.backgroundColor = this.#color = color;
  }

  /**
   * Gives a cell that has no tooltip one with its whole value, if it shows less. This measures, so it waits until
   * the pointer is there.
   */
  explain({ model, row, typeOf }: RowContent, column: ColumnIndex): void {
    const { element } = this;
    if (this.#tooltip !== '' || element.querySelector('.rendered')) return;
    const label = element.querySelector('.label') ?? element;
    const shown = label.textContent;
    const isFraction = /[.e]/.test(shown) && Number.isFinite(Number(shown));
    const full = isFraction ? typeOf(row, column).getFullText(model, row, column) : shown;
    const isRounded = Math.abs(Number(shown) - Number(full)) > 0;
    const isCut = () =>
      label === element ? this.#hasClip && wantsMoreRoom(element) : label.scrollWidth > label.clientWidth;
    if (isRounded || isCut()) this.decorate(isRounded ? full : shown, this.#color);
  }

  /** Shows that the cell could not be read. */
  fail(message: string): void {
    this.#rendered?.clear();
    this.#show('!', 'cell failed');
    this.decorate(message, '');
  }

  #show(text: string, look: string): void {
    const isNew = this.#shown !== text;
    this.#shown = text;
    // A browser that translates the page takes the text node away.
    if (!this.#text || (isNew && !this.#text.parentNode)) this.element.replaceChildren((this.#text = new Text(text)));
    else if (isNew) this.#text.data = text;
    this.#setLook(look);
    if (text === '') this.decorate('', '');
  }

  #setLook(look: string): void {
    if (look !== this.#look) this.element.className = this.#look = look;
  }

  #fill(content: string | HTMLElement, look: string, before: Node[], after: Node | undefined, padding: string): void {
    const { element } = this;
    if (typeof content === 'string' && before.length === 0 && !after) this.#show(content, look);
    else {
      const label = typeof content === 'object' ? content : create('span', 'label', {}, new Text(content));
      // Taking a renderer's node out, even to put it straight back, would cost it its focus and its click.
      if (label.parentNode !== element) element.replaceChildren(label);
      while (label.previousSibling) label.previousSibling.remove();
      while (label.nextSibling) label.nextSibling.remove();
      if (before.length > 0) label.before(...before);
      if (after) label.after(after);
      if (padding) label.dataset.pad = padding;
      this.#setLook(`${look} rich`);
      this.#text = null;
    }
    if (padding !== this.#padding) setAttribute(element, 'data-pad', (this.#padding = padding) || null);
  }

  #setReadOnly(isReadOnly: boolean): void {
    if (isReadOnly !== this.#isReadOnly)
      setAttribute(this.element, 'aria-readonly', (this.#isReadOnly = isReadOnly) || null);
  }
}
