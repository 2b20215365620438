/**
 * The library's objects are known by what they have, not by their class: the page under test may have its own
 * copy of the library, from the bundle or in a frame.
 */

import type { ActionContainer, ActionItem } from '../../actions/index.js';
import type {
  ActionElement,
  CanvasElement,
  CodeEditorElement,
  ComponentElement,
  DataViewElement,
  DialogElement,
  DockElement,
  DockPaneElement,
  FieldElement,
} from '../../elements/index.js';
import type { Component } from '../../enable/index.js';
import { describeValue } from '../../traits/index.js';
import { describeElement, isElement, isNode } from '../dom/tree.js';

const has = (value: unknown, ...names: string[]) =>
  typeof value === 'object' && value !== null && names.every((name) => name in value);
const elementWith = (value: unknown, ...names: string[]) => isElement(value) && has(value, ...names);

/** A menu, a menu bar or a tool bar. */
export type MenuHost = HTMLElement & { readonly manager: ActionContainer };

export const isComponent = (value: unknown): value is Component => has(value, 'drawMainlayer', 'dispatch');
export const isCanvas = (value: unknown): value is CanvasElement => elementWith(value, 'clientToScene');
export const isShapeTag = (value: unknown): value is ComponentElement => elementWith(value, 'component', 'movable');
export const isDataView = (value: unknown): value is DataViewElement => elementWith(value, 'dataModel', 'scrollToItem');
export const isField = (value: unknown): value is FieldElement => elementWith(value, 'formValue', 'valueTrait');
export const isActionTag = (value: unknown): value is ActionElement => elementWith(value, 'action', 'accelerator');
export const isMenuHost = (value: unknown): value is MenuHost => elementWith(value, 'manager', 'commandStack', 'menus');
export const isCodeEditor = (value: unknown): value is CodeEditorElement => isField(value) && has(value, 'selectLine');
export const isDock = (value: unknown): value is DockElement => elementWith(value, 'activePane', 'hideSingleTab');
export const isDockPane = (value: unknown): value is DockPaneElement => elementWith(value, 'paneKey', 'floatable');
/** A dialog or a window. */
export const isFrame = (value: unknown): value is DialogElement => elementWith(value, 'returnCode', 'heading', 'show');

/** An action or a menu, in one of the elements that show it. It is drawn only while its menu is open. */
export class MenuEntry {
  constructor(
    readonly host: MenuHost,
    readonly item: ActionItem,
  ) {}
}

export function describeTarget(target: unknown): string {
  if (isElement(target)) return describeElement(target);
  if (isNode(target)) return 'host' in target ? 'the shadow root' : 'the document';
  if (target instanceof MenuEntry) return `the item ${describeValue(target.item.label)}`;
  if (!isComponent(target)) return target instanceof Object ? `the ${target.constructor.name}` : describeValue(target);
  const name = target.name || target.id;
  return name ? `the component ${describeValue(name)}` : `an unnamed ${target.constructor.name}`;
}
