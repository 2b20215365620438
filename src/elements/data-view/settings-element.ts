import { property } from 'lit/decorators/property.js';
import type { AbstractDataExporter, ReadTableOptions } from '../../data-view/index.js';
import { WidgetElement } from '../shared/widget-element.js';
import type { CellEditorFactory, CellRenderer, DataViewDropHandler, DataViewEvents } from './types.js';

/** The properties of `<data-view>` that are only settings, which its controllers read. */
export abstract class SettingsElement extends WidgetElement<DataViewEvents> {
  /** Whether cells can be edited, where the model and the value type allow it. */
  @property({ type: Boolean, reflect: true }) editable = false;

  /** Whether, in an editable view, a person can add and delete rows, and a paste can add them. */
  @property({ type: Boolean, reflect: true, attribute: 'editable-rows' }) editableRows = false;

  /** Makes the record of a row that a person adds. The default has every cell empty. */
  @property({ attribute: false }) newRecord: (() => unknown) | null = null;

  /** Whether, in an editable view, the selection has a handle to fill cells with, and Ctrl+D fills down. */
  @property({ type: Boolean, reflect: true }) fillable = false;

  /** Whether Ctrl+F finds text in the cells. */
  @property({ type: Boolean, reflect: true }) findable = false;

  /** Whether each header has a menu to sort, filter, group, pin, fit and hide its column. */
  @property({ type: Boolean, reflect: true, attribute: 'column-menu' }) columnMenu = false;

  /** Whether a footer shows each column's `aggregate` over the rows that pass the filters. */
  @property({ type: Boolean, reflect: true, attribute: 'show-totals' }) showTotals = false;

  /** Whether the row of column titles is left out. */
  @property({ type: Boolean, reflect: true, attribute: 'hide-column-headers' }) hideColumnHeaders = false;

  /** Whether the column of row headers is left out. */
  @property({ type: Boolean, reflect: true, attribute: 'hide-row-headers' }) hideRowHeaders = false;

  /** Whether a click on a column header leaves the order alone. */
  @property({ type: Boolean, reflect: true }) unsortable = false;

  /** The options of `readTable` for `src` and `load()`. In the attribute, they are JSON. */
  @property({ attribute: 'read-options', converter: (text) => JSON.parse(text ?? '{}') as unknown })
  readOptions: ReadTableOptions = {};

  /** Draws cells in your own way. */
  @property({ attribute: false }) cellRenderer: CellRenderer | null = null;

  /** Edits cells with your own controls. */
  @property({ attribute: false }) cellEditor: CellEditorFactory | null = null;

  /** With any of these, the selection can be dragged out, in each of their formats. */
  @property({ attribute: false }) exporters: readonly AbstractDataExporter[] = [];

  /** The first of these that can handle a drop gets it. */
  @property({ attribute: false }) dropHandlers: readonly DataViewDropHandler[] = [];
}
