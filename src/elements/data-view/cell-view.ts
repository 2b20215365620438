import type { AbstractDataModel, ColumnIndex, RowIndex } from '../../data-view/index.js';
import { create, setAttribute } from '../shared/dom.js';
import { px } from './parts.js';
import type { CellRenderer } from './types.js';

/** How far each level of a tree is indented. */
export const INDENT = 18;
/** No column is wide enough for more, and laying out a megabyte of text would stall every scroll. */
const LONGEST_TEXT = 1000;

/** What the cells of one row share. */
export interface RowContent {
  readonly model: AbstractDataModel;
  readonly row: RowIndex;
  readonly isReady: boolean;
  readonly isEditable: boolean;
  readonly renderer: CellRenderer | null;
}

/** One recycled cell. It remembers what it last wrote, and writes only what differs. */
export class CellView {
  readonly #text = new Text();
  readonly element = create('div', 'cell', {}, this.#text);
  /** The model's column that it shows, or `null` if it must be read again. */
  column: number | null = null;
  #position = -1;
  #left = NaN;
  #width = NaN;
  #look = 'cell';
  #isRich = false;
  #isReadOnly = false;
  #isSelected: boolean | null = null;
  #tooltip = '';
  #color = '';

  constructor(role: 'gridcell' | 'rowheader' | 'columnheader') {
    this.element.setAttribute('role', role);
    this.element.setAttribute(
      'part',
      { gridcell: 'cell', rowheader: 'row-header', columnheader: 'column-header' }[role],
    );
  }

  place(position: number, left: number, width: number): void {
    const { element } = this;
    if (position !== this.#position) element.setAttribute('aria-colindex', String((this.#position = position) + 1));
    if (left !== this.#left) element.style.insetInlineStart = px((this.#left = left));
    if (width !== this.#width) element.style.width = px((this.#width = width));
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
    { model, row, isReady, isEditable, renderer }: RowContent,
    column: ColumnIndex,
    before?: Node,
    after?: Node,
  ): void {
    if (!isReady) {
      this.#show('', 'cell');
      return;
    }
    const type = model.getValueType(row, column);
    const canEdit = isEditable && type.canEdit(model, row, column);
    const custom = renderer?.({ model, row, column, valueType: type }) ?? null;
    const content = custom ?? type.getText(model, row, column).slice(0, LONGEST_TEXT);
    const color = type.hasColor(model, row, column) ? type.getColor(model, row, column) : null;
    const shade = color && color.alpha > 0.5 ? (color.isDark ? ' on-dark' : ' on-light') : '';
    const look = (type.alignment === 'end' && !before ? 'cell end' : 'cell') + shade;

    let check, image;
    if (custom === null && type.hasCheckState(model, row, column)) {
      const checked = String(type.getCheckState(model, row, column) === 'checked');
      const label = model.getValueType([], column).getText(model, [], column);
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
    if (typeof content === 'string' && !(before ?? after ?? check ?? image)) this.#show(content, look);
    else {
      const label = create('span', 'label');
      label.append(content);
      this.#setLook(`${look} rich`);
      this.element.replaceChildren(...[before, check, image, label, after].filter((node) => node !== undefined));
      this.#isRich = true;
    }
    this.#decorate(
      type.hasTooltip(model, row, column) ? type.getTooltip(model, row, column) : '',
      color?.toCss() ?? '',
    );
    if ((isEditable && !canEdit) !== this.#isReadOnly) {
      this.#isReadOnly = !this.#isReadOnly;
      setAttribute(this.element, 'aria-readonly', this.#isReadOnly || null);
    }
  }

  /** Shows that the cell could not be read. */
  fail(message: string): void {
    this.#show('!', 'cell failed');
    this.#decorate(message, '');
  }

  #show(text: string, look: string): void {
    if (this.#isRich) this.element.replaceChildren(this.#text);
    this.#isRich = false;
    if (this.#text.data !== text) this.#text.data = text;
    this.#setLook(look);
    if (text === '') this.#decorate('', '');
  }

  #setLook(look: string): void {
    if (look !== this.#look) this.element.className = this.#look = look;
  }

  #decorate(tooltip: string, color: string): void {
    if (tooltip !== this.#tooltip) setAttribute(this.element, 'title', (this.#tooltip = tooltip) || null);
    if (color !== this.#color) this.element.style.backgroundColor = this.#color = color;
  }
}
