// Generated from custom-elements.json by `npm run generate`. Do not edit.

import * as elements from '../../elements/index.js';
import { wrap } from '../wrap.js';

/** Says how the `<data-view>` around it shows one column. */
export const DataColumn = /* @__PURE__ */ wrap(
  'data-column',
  () => ({ 'data-column': elements.DataColumnElement }),
  ['key', 'field', 'heading', 'width', 'pinned', 'aggregate', 'format', 'valueType', 'editable', 'align'],
  [],
);

/** A table or tree of any size, with selection, sorting, filters, groups, the clipboard and undoable editing. */
export const DataView = /* @__PURE__ */ wrap(
  'data-view',
  () => ({ 'data-column': elements.DataColumnElement, 'data-view': elements.DataViewElement }),
  [
    'selectionType',
    'selectionMode',
    'selection',
    'cursor',
    'sortKeys',
    'columnOrder',
    'dataModel',
    'data',
    'src',
    'rowKey',
    'commandStack',
    'columns',
    'filter',
    'columnFilters',
    'groupBy',
    'viewState',
    'editable',
    'editableRows',
    'newRecord',
    'fillable',
    'findable',
    'columnMenu',
    'showTotals',
    'hideColumnHeaders',
    'hideRowHeaders',
    'unsortable',
    'readOptions',
    'cellRenderer',
    'cellEditor',
    'exporters',
    'dropHandlers',
    'disabled',
    'tooltip',
  ],
  ['value-change', 'selection-change', 'deleting', 'sort-change', 'view-state-change', 'rows-change', 'load', 'error'],
);

/** A rectangle. */
export const EnableBox = /* @__PURE__ */ wrap(
  'enable-box',
  () => ({ 'enable-canvas': elements.CanvasElement, 'enable-box': elements.BoxElement }),
  [
    'cornerRadius',
    'text',
    'textEditable',
    'font',
    'textColor',
    'component',
    'x',
    'y',
    'width',
    'height',
    'rotateAngle',
    'opacity',
    'name',
    'tooltip',
    'fill',
    'stroke',
    'lineWidth',
    'lineDash',
    'strokeScales',
    'selectable',
    'exportable',
    'namedPorts',
    'movable',
    'resizable',
    'rotatable',
    'keepInside',
  ],
  ['component-change', 'error'],
);

/** An interactive scene, made of the shape tags inside it or of the `component` that it is given. */
export const EnableCanvas = /* @__PURE__ */ wrap(
  'enable-canvas',
  () => ({ 'enable-canvas': elements.CanvasElement }),
  [
    'component',
    'commandStack',
    'selection',
    'disabled',
    'tooltip',
    'showGrid',
    'selectionMode',
    'zoomable',
    'zoom',
    'minimumZoom',
    'maximumZoom',
    'yAxis',
    'viewPosition',
    'gridSize',
    'editable',
  ],
  ['component-change', 'selection-change', 'view-change', 'adding', 'deleting', 'text-paste', 'error'],
);

/** A line that joins two shapes, and follows them. */
export const EnableConnector = /* @__PURE__ */ wrap(
  'enable-connector',
  () => ({ 'enable-canvas': elements.CanvasElement, 'enable-connector': elements.ConnectorElement }),
  [
    'from',
    'to',
    'fromPort',
    'toPort',
    'route',
    'bends',
    'startArrow',
    'endArrow',
    'text',
    'textEditable',
    'font',
    'textColor',
    'component',
    'x',
    'y',
    'width',
    'height',
    'rotateAngle',
    'opacity',
    'name',
    'tooltip',
    'fill',
    'stroke',
    'lineWidth',
    'lineDash',
    'strokeScales',
    'selectable',
    'exportable',
    'namedPorts',
    'movable',
    'resizable',
    'rotatable',
    'keepInside',
  ],
  ['component-change', 'error'],
);

/** A group. */
export const EnableContainer = /* @__PURE__ */ wrap(
  'enable-container',
  () => ({ 'enable-canvas': elements.CanvasElement, 'enable-container': elements.ContainerElement }),
  [
    'component',
    'x',
    'y',
    'width',
    'height',
    'rotateAngle',
    'opacity',
    'name',
    'tooltip',
    'fill',
    'stroke',
    'lineWidth',
    'lineDash',
    'strokeScales',
    'selectable',
    'exportable',
    'namedPorts',
    'movable',
    'resizable',
    'rotatable',
    'keepInside',
  ],
  ['component-change', 'error'],
);

/** The ellipse that fills its bounds. */
export const EnableEllipse = /* @__PURE__ */ wrap(
  'enable-ellipse',
  () => ({ 'enable-canvas': elements.CanvasElement, 'enable-ellipse': elements.EllipseElement }),
  [
    'text',
    'textEditable',
    'font',
    'textColor',
    'component',
    'x',
    'y',
    'width',
    'height',
    'rotateAngle',
    'opacity',
    'name',
    'tooltip',
    'fill',
    'stroke',
    'lineWidth',
    'lineDash',
    'strokeScales',
    'selectable',
    'exportable',
    'namedPorts',
    'movable',
    'resizable',
    'rotatable',
    'keepInside',
  ],
  ['component-change', 'error'],
);

/** An image. */
export const EnableImage = /* @__PURE__ */ wrap(
  'enable-image',
  () => ({ 'enable-canvas': elements.CanvasElement, 'enable-image': elements.ImageElement }),
  [
    'src',
    'crossOrigin',
    'component',
    'x',
    'y',
    'width',
    'height',
    'rotateAngle',
    'opacity',
    'name',
    'tooltip',
    'fill',
    'stroke',
    'lineWidth',
    'lineDash',
    'strokeScales',
    'selectable',
    'exportable',
    'namedPorts',
    'movable',
    'resizable',
    'rotatable',
    'keepInside',
  ],
  ['load', 'component-change', 'error'],
);

/** Text, which is the tag's content. */
export const EnableLabel = /* @__PURE__ */ wrap(
  'enable-label',
  () => ({ 'enable-canvas': elements.CanvasElement, 'enable-label': elements.LabelElement }),
  [
    'text',
    'textEditable',
    'font',
    'hAlign',
    'vAlign',
    'wrap',
    'component',
    'x',
    'y',
    'width',
    'height',
    'rotateAngle',
    'opacity',
    'name',
    'tooltip',
    'fill',
    'stroke',
    'lineWidth',
    'lineDash',
    'strokeScales',
    'selectable',
    'exportable',
    'namedPorts',
    'movable',
    'resizable',
    'rotatable',
    'keepInside',
  ],
  ['component-change', 'error'],
);

/** A line through points. */
export const EnableLine = /* @__PURE__ */ wrap(
  'enable-line',
  () => ({ 'enable-canvas': elements.CanvasElement, 'enable-line': elements.LineElement }),
  [
    'points',
    'startArrow',
    'endArrow',
    'component',
    'x',
    'y',
    'width',
    'height',
    'rotateAngle',
    'opacity',
    'name',
    'tooltip',
    'fill',
    'stroke',
    'lineWidth',
    'lineDash',
    'strokeScales',
    'selectable',
    'exportable',
    'namedPorts',
    'movable',
    'resizable',
    'rotatable',
    'keepInside',
  ],
  ['component-change', 'error'],
);

/** A shape from SVG path data. */
export const EnablePath = /* @__PURE__ */ wrap(
  'enable-path',
  () => ({ 'enable-canvas': elements.CanvasElement, 'enable-path': elements.PathElement }),
  [
    'd',
    'fillRule',
    'component',
    'x',
    'y',
    'width',
    'height',
    'rotateAngle',
    'opacity',
    'name',
    'tooltip',
    'fill',
    'stroke',
    'lineWidth',
    'lineDash',
    'strokeScales',
    'selectable',
    'exportable',
    'namedPorts',
    'movable',
    'resizable',
    'rotatable',
    'keepInside',
  ],
  ['component-change', 'error'],
);

/** A closed shape through points. */
export const EnablePolygon = /* @__PURE__ */ wrap(
  'enable-polygon',
  () => ({ 'enable-canvas': elements.CanvasElement, 'enable-polygon': elements.PolygonElement }),
  [
    'points',
    'text',
    'textEditable',
    'font',
    'textColor',
    'component',
    'x',
    'y',
    'width',
    'height',
    'rotateAngle',
    'opacity',
    'name',
    'tooltip',
    'fill',
    'stroke',
    'lineWidth',
    'lineDash',
    'strokeScales',
    'selectable',
    'exportable',
    'namedPorts',
    'movable',
    'resizable',
    'rotatable',
    'keepInside',
  ],
  ['component-change', 'error'],
);

/** An action of the `<pyface-menu>`, `<pyface-menu-bar>` or `<pyface-tool-bar>` that it is a child of. */
export const PyfaceAction = /* @__PURE__ */ wrap(
  'pyface-action',
  () => ({ 'pyface-action': elements.ActionElement }),
  ['type', 'accelerator', 'for', 'action', 'checked', 'name', 'image', 'disabled', 'tooltip'],
  ['perform', 'error'],
);

/** The main window of an application: a menu bar, tool bars, contents and a status bar, as managers or as child tags in any order. */
export const PyfaceApplicationWindow = /* @__PURE__ */ wrap(
  'pyface-application-window',
  () => ({
    'pyface-action': elements.ActionElement,
    'pyface-color-field': elements.ColorFieldElement,
    'pyface-combo-field': elements.ComboFieldElement,
    'pyface-font-field': elements.FontFieldElement,
    'pyface-slider-field': elements.SliderFieldElement,
    'pyface-spin-field': elements.SpinFieldElement,
    'pyface-text-field': elements.TextFieldElement,
    'pyface-time-field': elements.TimeFieldElement,
    'pyface-toggle-field': elements.ToggleFieldElement,
    'pyface-form': elements.FormElement,
    'pyface-menu': elements.MenuElement,
    'pyface-menu-bar': elements.MenuBarElement,
    'pyface-status-bar': elements.StatusBarElement,
    'pyface-tool-bar': elements.ToolBarElement,
    'pyface-application-window': elements.ApplicationWindowElement,
  }),
  ['heading', 'warnUnsaved', 'disabled', 'menuBarManager', 'toolBarManagers', 'statusBarManager', 'commandStack'],
  ['stack-change'],
);

/** An editor of code, on CodeMirror 6. */
export const PyfaceCodeEditor = /* @__PURE__ */ wrap(
  'pyface-code-editor',
  () => ({ 'pyface-code-editor': elements.CodeEditorElement }),
  [
    'language',
    'hideLineNumbers',
    'frameless',
    'commandStack',
    'marks',
    'name',
    'label',
    'description',
    'required',
    'readOnly',
    'value',
    'disabled',
    'tooltip',
  ],
  ['load', 'error', 'input', 'change'],
);

/** A colour, picked from a swatch or typed in any form that `Color.fromStr` reads, alpha included. */
export const PyfaceColorField = /* @__PURE__ */ wrap(
  'pyface-color-field',
  () => ({ 'pyface-color-field': elements.ColorFieldElement }),
  ['name', 'label', 'description', 'required', 'readOnly', 'value', 'disabled', 'tooltip'],
  ['input', 'change', 'error'],
);

/** One choice from a list, given as `values` or as `<option>` children. */
export const PyfaceComboField = /* @__PURE__ */ wrap(
  'pyface-combo-field',
  () => ({ 'pyface-combo-field': elements.ComboFieldElement }),
  ['formatter', 'values', 'name', 'label', 'description', 'required', 'readOnly', 'value', 'disabled', 'tooltip'],
  ['input', 'change', 'error'],
);

/** Gives everything inside it one undo history, apart from the rest of the page. */
export const PyfaceCommandStack = /* @__PURE__ */ wrap(
  'pyface-command-stack',
  () => ({ 'pyface-command-stack': elements.CommandStackElement }),
  ['commandStack'],
  ['stack-change'],
);

/** A dialog, modal unless `modeless` is set. */
export const PyfaceDialog = /* @__PURE__ */ wrap(
  'pyface-dialog',
  () => ({ 'pyface-dialog': elements.DialogElement }),
  ['modeless', 'alert', 'heading', 'open', 'returnCode', 'disabled', 'tooltip'],
  ['opening', 'opened', 'closing', 'closed'],
);

/** A pane of a `<pyface-dock>`, whose child it must be. */
export const PyfaceDockPane = /* @__PURE__ */ wrap(
  'pyface-dock-pane',
  () => ({ 'pyface-dock-pane': elements.DockPaneElement }),
  ['heading', 'area', 'size', 'dirty', 'closable', 'movable', 'floatable', 'disabled', 'tooltip'],
  ['closing', 'closed'],
);

/** Panes around a centre. */
export const PyfaceDock = /* @__PURE__ */ wrap(
  'pyface-dock',
  () => ({
    'pyface-dock-pane': elements.DockPaneElement,
    'pyface-action': elements.ActionElement,
    'pyface-color-field': elements.ColorFieldElement,
    'pyface-combo-field': elements.ComboFieldElement,
    'pyface-font-field': elements.FontFieldElement,
    'pyface-slider-field': elements.SliderFieldElement,
    'pyface-spin-field': elements.SpinFieldElement,
    'pyface-text-field': elements.TextFieldElement,
    'pyface-time-field': elements.TimeFieldElement,
    'pyface-toggle-field': elements.ToggleFieldElement,
    'pyface-form': elements.FormElement,
    'pyface-menu': elements.MenuElement,
    'pyface-dock': elements.DockElement,
  }),
  ['hideSingleTab', 'layout', 'disabled', 'tooltip'],
  ['layout-change', 'active-pane-change', 'error'],
);

/** A font's family, size, weight, slant and underline. */
export const PyfaceFontField = /* @__PURE__ */ wrap(
  'pyface-font-field',
  () => ({ 'pyface-font-field': elements.FontFieldElement }),
  ['families', 'name', 'label', 'description', 'required', 'readOnly', 'value', 'disabled', 'tooltip'],
  ['input', 'change', 'error'],
);

/** An editor for an object's traits, with a field for each. */
export const PyfaceForm = /* @__PURE__ */ wrap(
  'pyface-form',
  () => ({
    'pyface-color-field': elements.ColorFieldElement,
    'pyface-combo-field': elements.ComboFieldElement,
    'pyface-font-field': elements.FontFieldElement,
    'pyface-slider-field': elements.SliderFieldElement,
    'pyface-spin-field': elements.SpinFieldElement,
    'pyface-text-field': elements.TextFieldElement,
    'pyface-time-field': elements.TimeFieldElement,
    'pyface-toggle-field': elements.ToggleFieldElement,
    'pyface-form': elements.FormElement,
  }),
  ['items', 'orientation', 'object', 'objects', 'commandStack', 'disabled', 'tooltip'],
  ['trait-change', 'error'],
);

/** The heading of a pane or of a group of fields. */
export const PyfaceHeading = /* @__PURE__ */ wrap(
  'pyface-heading',
  () => ({ 'pyface-heading': elements.PyfaceHeadingElement }),
  ['text', 'level', 'disabled', 'tooltip'],
  [],
);

/** A picture from a URL or from pixels, which keeps its proportions inside the element's box. */
export const PyfaceImage = /* @__PURE__ */ wrap(
  'pyface-image',
  () => ({ 'pyface-image': elements.PyfaceImageElement }),
  ['src', 'image', 'alt', 'disabled', 'tooltip'],
  ['error'],
);

/** A piece of text with an optional icon. */
export const PyfaceLabel = /* @__PURE__ */ wrap(
  'pyface-label',
  () => ({ 'pyface-label': elements.PyfaceLabelElement }),
  ['text', 'image', 'disabled', 'tooltip'],
  [],
);

/** A row of menus, from `<pyface-menu>` children or a `MenuBarManager`. */
export const PyfaceMenuBar = /* @__PURE__ */ wrap(
  'pyface-menu-bar',
  () => ({
    'pyface-action': elements.ActionElement,
    'pyface-color-field': elements.ColorFieldElement,
    'pyface-combo-field': elements.ComboFieldElement,
    'pyface-font-field': elements.FontFieldElement,
    'pyface-slider-field': elements.SliderFieldElement,
    'pyface-spin-field': elements.SpinFieldElement,
    'pyface-text-field': elements.TextFieldElement,
    'pyface-time-field': elements.TimeFieldElement,
    'pyface-toggle-field': elements.ToggleFieldElement,
    'pyface-form': elements.FormElement,
    'pyface-menu': elements.MenuElement,
    'pyface-menu-bar': elements.MenuBarElement,
  }),
  ['manager', 'commandStack', 'name', 'image', 'disabled', 'tooltip'],
  [],
);

/** A menu. */
export const PyfaceMenu = /* @__PURE__ */ wrap(
  'pyface-menu',
  () => ({
    'pyface-action': elements.ActionElement,
    'pyface-color-field': elements.ColorFieldElement,
    'pyface-combo-field': elements.ComboFieldElement,
    'pyface-font-field': elements.FontFieldElement,
    'pyface-slider-field': elements.SliderFieldElement,
    'pyface-spin-field': elements.SpinFieldElement,
    'pyface-text-field': elements.TextFieldElement,
    'pyface-time-field': elements.TimeFieldElement,
    'pyface-toggle-field': elements.ToggleFieldElement,
    'pyface-form': elements.FormElement,
    'pyface-menu': elements.MenuElement,
  }),
  ['for', 'target', 'manager', 'commandStack', 'name', 'image', 'disabled', 'tooltip'],
  [],
);

/** A number that is dragged between two limits, 0 and 100 unless they are set. */
export const PyfaceSliderField = /* @__PURE__ */ wrap(
  'pyface-slider-field',
  () => ({ 'pyface-slider-field': elements.SliderFieldElement }),
  [
    'orientation',
    'minimum',
    'maximum',
    'step',
    'unit',
    'name',
    'label',
    'description',
    'required',
    'readOnly',
    'value',
    'disabled',
    'tooltip',
  ],
  ['input', 'change', 'error'],
);

/** A number that is typed in the page's language, or stepped with the arrow keys. */
export const PyfaceSpinField = /* @__PURE__ */ wrap(
  'pyface-spin-field',
  () => ({ 'pyface-spin-field': elements.SpinFieldElement }),
  [
    'wrap',
    'minimum',
    'maximum',
    'step',
    'unit',
    'name',
    'label',
    'description',
    'required',
    'readOnly',
    'value',
    'disabled',
    'tooltip',
  ],
  ['input', 'change', 'error'],
);

/** Two panes with a divider that is dragged, or moved with the arrow keys. */
export const PyfaceSplit = /* @__PURE__ */ wrap(
  'pyface-split',
  () => ({ 'pyface-split': elements.SplitElement }),
  ['orientation', 'ratio', 'disabled', 'tooltip'],
  ['ratio-change'],
);

/** A line of status at the foot of a window. */
export const PyfaceStatusBar = /* @__PURE__ */ wrap(
  'pyface-status-bar',
  () => ({ 'pyface-status-bar': elements.StatusBarElement }),
  ['manager', 'message', 'disabled', 'tooltip'],
  [],
);

/** A line of text, or several. */
export const PyfaceTextField = /* @__PURE__ */ wrap(
  'pyface-text-field',
  () => ({ 'pyface-text-field': elements.TextFieldElement }),
  [
    'type',
    'placeholder',
    'multiline',
    'pattern',
    'minLength',
    'maxLength',
    'autocomplete',
    'name',
    'label',
    'description',
    'required',
    'readOnly',
    'value',
    'disabled',
    'tooltip',
  ],
  ['input', 'change', 'error'],
);

/** A time of day, shown as the person's locale writes it. */
export const PyfaceTimeField = /* @__PURE__ */ wrap(
  'pyface-time-field',
  () => ({ 'pyface-time-field': elements.TimeFieldElement }),
  [
    'minimum',
    'maximum',
    'step',
    'name',
    'label',
    'description',
    'required',
    'readOnly',
    'value',
    'disabled',
    'tooltip',
  ],
  ['input', 'change', 'error'],
);

/** On or off. */
export const PyfaceToggleField = /* @__PURE__ */ wrap(
  'pyface-toggle-field',
  () => ({ 'pyface-toggle-field': elements.ToggleFieldElement }),
  ['appearance', 'value', 'checked', 'name', 'label', 'description', 'required', 'readOnly', 'disabled', 'tooltip'],
  ['input', 'change', 'error'],
);

/** A row or a column of tools, from child tags or a `ToolBarManager`. */
export const PyfaceToolBar = /* @__PURE__ */ wrap(
  'pyface-tool-bar',
  () => ({
    'pyface-action': elements.ActionElement,
    'pyface-color-field': elements.ColorFieldElement,
    'pyface-combo-field': elements.ComboFieldElement,
    'pyface-font-field': elements.FontFieldElement,
    'pyface-slider-field': elements.SliderFieldElement,
    'pyface-spin-field': elements.SpinFieldElement,
    'pyface-text-field': elements.TextFieldElement,
    'pyface-time-field': elements.TimeFieldElement,
    'pyface-toggle-field': elements.ToggleFieldElement,
    'pyface-form': elements.FormElement,
    'pyface-menu': elements.MenuElement,
    'pyface-tool-bar': elements.ToolBarElement,
  }),
  ['orientation', 'showToolNames', 'manager', 'commandStack', 'name', 'image', 'disabled', 'tooltip'],
  [],
);

/** A window that floats over the page, or inside an ancestor that has `contain: paint`. */
export const PyfaceWindow = /* @__PURE__ */ wrap(
  'pyface-window',
  () => ({ 'pyface-window': elements.WindowElement }),
  [
    'x',
    'y',
    'width',
    'height',
    'movable',
    'resizable',
    'position',
    'size',
    'heading',
    'open',
    'returnCode',
    'disabled',
    'tooltip',
  ],
  ['opening', 'opened', 'closing', 'closed', 'geometry-change'],
);
