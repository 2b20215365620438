/** What native controls other than text boxes do with input. A browser does none of it for a scripted event. */

import { isTag, viewOf } from '../dom/tree.js';
import { focusFirst, radiosWith } from './focus.js';

const STEPS: Partial<Record<string, number>> = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 };
const MOVES: Partial<Record<string, number>> = { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 };
/** The width of a slider's thumb, whose centre stops half of it short of each end. */
const THUMB = 16;

export function announce(control: HTMLElement, ...types: ('input' | 'change')[]): void {
  const { Event } = viewOf(control);
  for (const type of types) control.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
}

/** Runs `edit`, and fires the events if it changed the value. */
function editing(input: HTMLInputElement, edit: () => unknown, ...types: ('input' | 'change')[]): void {
  const before = input.value;
  edit();
  if (input.value !== before) announce(input, ...types);
}

/** Not by assignment, which React intercepts and then takes the `input` event for old news. */
function setValue(input: HTMLInputElement, value: string | number): void {
  Reflect.set(viewOf(input).HTMLInputElement.prototype, 'value', String(value), input);
}

const limitsOf = (range: HTMLInputElement) => [Number(range.min || 0), Number(range.max || 100)] as const;

/** The arrow keys of a number or a slider, and the other keys of a slider. */
export function stepByKey(input: HTMLInputElement, key: string): void {
  const isRange = input.type === 'range';
  const [low, high] = limitsOf(input);
  const [value, page] = [Number(input.value), (high - low) / 10];
  const jump = isRange ? { Home: low, End: high, PageUp: value + page, PageDown: value - page }[key] : undefined;
  const step = () => {
    const count = STEPS[key] ?? 0;
    if (jump !== undefined) setValue(input, jump);
    else if (count === 0 || input.readOnly) return;
    else if (input.step !== 'any') input.stepUp(count);
    else if (isRange) setValue(input, value + (count * page) / 10);
    else
      setValue(input, Math.max(Number(input.min || -Infinity), Math.min(Number(input.max || Infinity), value + count)));
  };
  editing(input, step, 'input', 'change');
}

/** Brings a slider's thumb to a point of its own viewport. */
export function slideTo(range: HTMLInputElement, x: number, y: number): void {
  const { left, top, width, height } = range.getBoundingClientRect();
  const { writingMode, direction } = getComputedStyle(range);
  const [offset, length] = writingMode.startsWith('horizontal') ? [x - left, width] : [y - top, height];
  const share = (offset - THUMB / 2) / (length - THUMB);
  const [low, high] = limitsOf(range);
  editing(range, () => setValue(range, low + (high - low) * (direction === 'rtl' ? 1 - share : share)), 'input');
}

/** Enters the time that the keys typed so far spell: hours, minutes and seconds, and A or P. */
export function enterTime(input: HTMLInputElement, typed: string): void {
  const [hours, ...rest] = typed.replace(/\D/g, '').match(/\d\d/g) ?? [];
  const half = /[ap]/i.exec(typed)?.[0].toLowerCase();
  if (rest.length === 0) return;
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  editing(input, () => setValue(input, [String(hour).padStart(2, '0'), ...rest].join(':')), 'input', 'change');
}

/** Chooses an option as a click does. With `adds`, the others of a multiple choice stay. */
export function chooseOption(option: HTMLOptionElement, adds = false): void {
  const select = option.closest('select');
  if (!select) return;
  const state = () => [...select.selectedOptions].map(({ index }) => index).join();
  const before = state();
  if (adds && select.multiple) option.selected = !option.selected;
  else select.selectedIndex = option.index;
  if (state() !== before) announce(select, 'input', 'change');
}

/** @param typed The characters typed into the select so far, which look an option up. */
export function chooseByKey(select: HTMLSelectElement, key: string, typed: string): void {
  const options = [...select.options].filter((option) => !option.matches(':disabled, [hidden]'));
  const after = options.filter(({ index }) => index > select.selectedIndex);
  const before = options.filter(({ index }) => index < select.selectedIndex);
  const starts = ({ label }: HTMLOptionElement) => label.toLowerCase().startsWith(typed.toLowerCase());
  const option = typed
    ? [...(typed.length > 1 ? [] : after), ...options].find(starts)
    : { ArrowDown: after[0], ArrowUp: before.at(-1), Home: options[0], End: options.at(-1) }[key];
  if (option) chooseOption(option);
}

export function moveAmongRadios(radio: HTMLInputElement, key: string): void {
  const move = MOVES[key];
  const radios = radiosWith(radio);
  if (!move) return;
  if (move < 0) radios.reverse();
  const at = radios.indexOf(radio);
  focusFirst([...radios.slice(at + 1), ...radios.slice(0, at)])?.click();
}

/** Submits a form as Enter in one of its inputs does. */
export function submitImplicitly({ form }: HTMLInputElement): void {
  const controls = [...(form?.elements ?? [])].filter((control) => isTag(control, 'input', 'button'));
  const button = controls.find(({ type }) => type === 'submit');
  const textCount = controls.filter(({ type }) => !/button|reset|checkbox|radio|hidden|range|color/.test(type)).length;
  if (button) button.click();
  else if (textCount <= 1) form?.requestSubmit();
}
