import type { LitElement } from 'lit';
import type { CommandStack } from '../../commands/index.js';
import type { AbstractDataExporter, AbstractDataModel, ReadTableOptions } from '../../data-view/index.js';
import type { SelectionSettings } from '../../data-view/view/index.js';
import { emit } from '../shared/events.js';
import type { CellEditorFactory, CellRenderer, DataViewDropHandler, DataViewEvents } from './types.js';

/** What the controllers may know of `<data-view>`: that it is an element, and its settings. */
export interface Host extends LitElement, SelectionSettings {
  readonly disabled: boolean;
  readonly dataModel: AbstractDataModel | null;
  readonly editable: boolean;
  readonly editableRows: boolean;
  readonly fillable: boolean;
  readonly findable: boolean;
  readonly columnMenu: boolean;
  readonly newRecord: (() => unknown) | null;
  readonly hideRowHeaders: boolean;
  readonly unsortable: boolean;
  readonly readOptions: ReadTableOptions;
  readonly cellRenderer: CellRenderer | null;
  readonly cellEditor: CellEditorFactory | null;
  readonly exporters: readonly AbstractDataExporter[];
  readonly dropHandlers: readonly DataViewDropHandler[];
  readonly commandStack: CommandStack;
}

/** By its own property, or by a `<fieldset>` around it. */
export const isDisabled = (host: Host): boolean => host.disabled || host.matches(':disabled');

type Details = { [Type in Exclude<keyof DataViewEvents, 'error'>]: DataViewEvents[Type]['detail'] };

/** Fires one of the view's events. False if it was cancelled. */
export function tell<Type extends keyof Details>(
  host: Host,
  type: Type,
  detail: Details[Type],
  init?: EventInit,
): boolean {
  return emit(host, type, detail, init);
}
