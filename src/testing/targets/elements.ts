/** Native controls, the fields that are made of them, and any other element. */

import type { ComboFieldElement } from '../../elements/index.js';
import { checkUsable, displayedText, isInput, isTextBox, labelText } from '../dom/state.js';
import { describeElement, isElement, isTag, renderedTree } from '../dom/tree.js';
import { MouseClick } from '../interactions.js';
import { Cell, Index } from '../locations.js';
import { DisplayedText, IsChecked, Selected, SelectedIndices, SelectedText } from '../queries.js';
import { chooseOption } from '../synthetic/controls.js';
import { selectedText } from '../synthetic/text-editing.js';
import { rule, type Rules } from '../target-registry.js';
import { ElementControl, faceOf, partOf } from './element-control.js';
import { dataViewOf } from './data-views.js';
import { isField, isFrame } from './kinds.js';

const CHECKABLE = 'input:is([type=checkbox], [type=radio]), [aria-checked], [aria-pressed]';
const CHOICES = 'input[type=radio], [role=radio], [role=option], [role=tab]';
const GROUPS = 'fieldset, [role=radiogroup], [role=listbox], [role=tablist]';

/** The check box that a target is, or that its label or its cell holds. */
function checkableOf(target: unknown): HTMLElement | undefined {
  if (!isElement(target)) return undefined;
  const inner = isTag(target, 'label')
    ? target.control
    : dataViewOf(target) && target.querySelector<HTMLElement>(CHECKABLE);
  const element = inner ?? faceOf(target);
  return element.matches(CHECKABLE) ? element : undefined;
}

function isOn(element: HTMLElement | undefined): boolean {
  if (isTag(element, 'option')) return element.selected;
  if (isTag(element, 'input')) return element.checked;
  return (element?.ariaChecked ?? element?.ariaPressed ?? element?.ariaSelected) === 'true';
}

/** The options of a select or a combo field, or the radio buttons, options or tabs of a group. */
function choicesOf(target: unknown): HTMLElement[] | undefined {
  const face = isElement(target) ? faceOf(target) : null;
  if (isTag(face, 'select')) return [...face.options];
  const choices = face?.matches(GROUPS) ? renderedTree(face).filter((each) => each.matches(CHOICES)) : [];
  return choices.length > 0 ? choices : undefined;
}

/** The items of a list, the buttons of a dialog, the fields of a form and the panes of a split. */
function itemsOf(target: unknown): Element[] | undefined {
  if (isTag(target, 'ul', 'ol', 'menu')) return [...target.children];
  if (isTag(target, 'pyface-form')) return renderedTree(target).filter(isField);
  if (isTag(target, 'pyface-split')) return ['start', 'end'].flatMap((part) => partOf(target, part) ?? []);
  return isFrame(target) || isTag(target, 'dialog') ? buttonsOf(target) : choicesOf(target);
}

/** The buttons that answer a dialog. */
export function buttonsOf(dialog: HTMLElement): HTMLElement[] {
  const row = isFrame(dialog) ? partOf(dialog, 'buttons') : dialog;
  return row ? renderedTree(row).filter((each) => each.matches('button, [slot=buttons][value]')) : [];
}

function textOf(element: HTMLElement): string {
  if (isFrame(element)) return displayedText(partOf(element, 'body') ?? element);
  if (isTag(element, 'pyface-image')) return element.alt;
  if (isTag(element, 'pyface-font-field')) return String(element.value);
  if (!isField(element)) return displayedText(element);
  const face = faceOf(element);
  return isInput(face, 'checkbox')
    ? element.label || labelText(element)
    : displayedText(partOf(element, 'readout') ?? face);
}

const isCheckable = (target: unknown): target is unknown => checkableOf(target) !== undefined;
const hasChoices = (target: unknown): target is HTMLElement => choicesOf(target) !== undefined;
const hasItems = (target: unknown): target is unknown => itemsOf(target) !== undefined;
const hasTextBox = (target: unknown): target is HTMLElement => isElement(target) && isTextBox(faceOf(target));
const isCombo = (target: unknown): target is ComboFieldElement => isField(target) && isTag(faceOf(target), 'select');
const isTable = (target: unknown) => isTag(target, 'table');
const chosenIn = (target: unknown) => choicesOf(target)?.filter(isOn) ?? [];

/** The option that is drawn for a target in a drop-down list. A combo field's own `<option>` tags are data. */
export function droppedOption(target: unknown): HTMLOptionElement | undefined {
  if (!isTag(target, 'option')) return undefined;
  const combo = target.closest('pyface-combo-field');
  const drawn = combo ? choicesOf(combo)?.[[...combo.querySelectorAll('option')].indexOf(target)] : target;
  const select = drawn?.closest('select');
  return select && !select.multiple && select.size <= 1 ? (drawn as HTMLOptionElement) : undefined;
}

const isDropped = (target: unknown): target is unknown => droppedOption(target) !== undefined;

/** The list of a drop-down is outside the page, where no driver can click, so the choice is made for it. */
export const dropDownRules: Rules = {
  interactions: [
    rule(isDropped, MouseClick, async (wrapper) => {
      const option = droppedOption(wrapper.target) as HTMLOptionElement;
      checkUsable(option, describeElement(option));
      await wrapper.pause();
      await new ElementControl(option.closest('select') as HTMLElement).focus(wrapper);
      chooseOption(option);
    }),
  ],
  locations: [],
};

export const elementRules: Rules = {
  interactions: [
    rule(isElement, DisplayedText, ({ target }) => textOf(target)),
    rule(isCheckable, IsChecked, ({ target }) => isOn(checkableOf(target))),
    rule(hasTextBox, SelectedText, ({ target }) => selectedText(faceOf(target)) || null),
    rule(hasChoices, SelectedText, ({ target }) => {
      const chosen = chosenIn(target);
      return chosen.length > 0 ? chosen.map(displayedText).join('\n') : null;
    }),
    rule(isCombo, Selected, ({ target }) => chosenIn(target).map(() => target.value)),
    rule(hasChoices, Selected, ({ target }) =>
      chosenIn(target).map((each) => (isTag(each, 'option', 'input') ? each.value : each)),
    ),
    rule(hasChoices, SelectedIndices, ({ target }) =>
      choicesOf(target)?.flatMap((each, index) => (isOn(each) ? index : [])),
    ),
  ],
  locations: [
    rule(hasItems, Index, ({ target }, { index }) => itemsOf(target)?.[index]),
    rule(isTable, Cell, ({ target }, { row, column }) => {
      const [[rowNumber], [columnNumber = 0]] = [[row].flat(), [column].flat()];
      const rows = [...target.tBodies].flatMap((body) => [...body.rows]);
      return (rowNumber === undefined ? target.tHead?.rows[0] : rows[rowNumber])?.cells[columnNumber];
    }),
  ],
};
