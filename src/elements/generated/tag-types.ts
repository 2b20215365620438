// Generated from custom-elements.json by `npm run generate`. Do not edit.

import type { ColorLike, FontLike, HasTraits } from '../../traits/index.js';
import type { CommandStack } from '../../commands/index.js';
import type { Point, Points } from '../../kiva/index.js';
import type { Action, MenuBarManager, MenuManager, StatusBarManager, ToolBarManager } from '../../actions/index.js';
import type {
  AbstractDataModel,
  CellChange,
  ColumnFilter,
  ColumnIndex,
  ColumnOptions,
  ItemIndex,
  RowFilter,
  RowKey,
  SortKey,
  ViewState,
} from '../../data-view/index.js';
import type {
  Box,
  Component,
  Connector,
  Container,
  Ellipse,
  ImageComponent,
  Label,
  Line,
  PathShape,
  Polygon,
  PortPlace,
} from '../../enable/index.js';
import type { DockState } from '../../tasks/index.js';
import type {
  ActionElement,
  ApplicationWindowElement,
  BoxElement,
  CanvasElement,
  CodeEditorElement,
  ColorFieldElement,
  ComboFieldElement,
  CommandStackElement,
  ComponentChangeEvent,
  ConnectorElement,
  ConnectorTarget,
  ContainerElement,
  DataColumnElement,
  DataViewElement,
  DialogElement,
  DockElement,
  DockPaneElement,
  EllipseElement,
  FontFieldElement,
  FormElement,
  ImageElement,
  LabelElement,
  LineElement,
  LineMark,
  MenuBarElement,
  MenuElement,
  PathElement,
  PolygonElement,
  PyfaceHeadingElement,
  PyfaceImageElement,
  PyfaceLabelElement,
  ReturnCode,
  SelectionMode,
  SelectionType,
  SliderFieldElement,
  SpinFieldElement,
  SplitElement,
  StatusBarElement,
  TextFieldElement,
  TimeFieldElement,
  ToggleFieldElement,
  ToolBarElement,
  WindowElement,
} from '../index.js';

/** What each tag takes and fires, from which a framework's template types are made. */
export interface TagTypes {
  'data-column': {
    element: DataColumnElement;
    properties: Pick<
      DataColumnElement,
      'key' | 'field' | 'heading' | 'width' | 'pinned' | 'aggregate' | 'format' | 'valueType' | 'editable' | 'align'
    >;
    attributes:
      'key' | 'field' | 'heading' | 'width' | 'pinned' | 'aggregate' | 'format' | 'value-type' | 'editable' | 'align';
    events: unknown;
  };
  'data-view': {
    element: DataViewElement;
    properties: Pick<
      DataViewElement,
      | 'editable'
      | 'editableRows'
      | 'newRecord'
      | 'fillable'
      | 'findable'
      | 'columnMenu'
      | 'showTotals'
      | 'hideColumnHeaders'
      | 'hideRowHeaders'
      | 'unsortable'
      | 'readOptions'
      | 'cellRenderer'
      | 'cellEditor'
      | 'exporters'
      | 'dropHandlers'
      | 'disabled'
      | 'tooltip'
    > & {
      selectionType: SelectionType | null | undefined;
      selectionMode: SelectionMode | null | undefined;
      selection: readonly ItemIndex[] | null | undefined;
      cursor: ItemIndex | null | undefined;
      sortKeys: readonly SortKey[] | null | undefined;
      columnOrder: readonly ColumnIndex[] | null | undefined;
      dataModel: AbstractDataModel | null | undefined;
      data: object | null | undefined;
      src: string | null | undefined;
      rowKey: RowKey | null | undefined;
      commandStack: CommandStack | null | undefined;
      columns: readonly ColumnOptions[] | null | undefined;
      filter: RowFilter | null | undefined;
      columnFilters: readonly ColumnFilter[] | null | undefined;
      groupBy: string | readonly string[] | null | undefined;
      viewState: string | ViewState | null | undefined;
    };
    attributes:
      | 'selection-type'
      | 'selection-mode'
      | 'src'
      | 'row-key'
      | 'filter'
      | 'group-by'
      | 'editable'
      | 'editable-rows'
      | 'fillable'
      | 'findable'
      | 'column-menu'
      | 'show-totals'
      | 'hide-column-headers'
      | 'hide-row-headers'
      | 'unsortable'
      | 'read-options'
      | 'disabled'
      | 'tooltip';
    events: {
      'value-change': CustomEvent<CellChange & { readonly changes: readonly CellChange[] }>;
      'selection-change': CustomEvent<{ readonly selection: readonly ItemIndex[] }>;
      deleting: CustomEvent<null>;
      'sort-change': CustomEvent<{ readonly sortKeys: readonly SortKey[] }>;
      'view-state-change': CustomEvent<{ readonly viewState: ViewState }>;
      'rows-change': CustomEvent<{ readonly added: number; readonly removed: number }>;
      load: CustomEvent<{ readonly dataModel: AbstractDataModel; readonly warnings: readonly string[] }>;
      error: ErrorEvent;
    };
  };
  'enable-box': {
    element: BoxElement;
    properties: Pick<
      BoxElement,
      | 'cornerRadius'
      | 'x'
      | 'y'
      | 'width'
      | 'height'
      | 'rotateAngle'
      | 'opacity'
      | 'name'
      | 'tooltip'
      | 'lineWidth'
      | 'movable'
      | 'resizable'
      | 'rotatable'
      | 'keepInside'
    > & {
      text: string | null;
      textEditable: boolean | 'true' | 'false' | null;
      font: FontLike | null;
      textColor: ColorLike | null;
      component: Box | null | undefined;
      fill: ColorLike | null;
      stroke: ColorLike | null;
      lineDash: string | readonly number[];
      strokeScales: boolean | 'true' | 'false';
      selectable: boolean | '' | 'true' | 'false' | null;
      exportable: boolean | 'true' | 'false';
      namedPorts: string | Readonly<Record<string, PortPlace>> | null;
    };
    attributes:
      | 'corner-radius'
      | 'text'
      | 'text-editable'
      | 'font'
      | 'text-color'
      | 'x'
      | 'y'
      | 'width'
      | 'height'
      | 'rotate-angle'
      | 'opacity'
      | 'name'
      | 'tooltip'
      | 'fill'
      | 'stroke'
      | 'line-width'
      | 'line-dash'
      | 'stroke-scales'
      | 'selectable'
      | 'exportable'
      | 'named-ports'
      | 'movable'
      | 'resizable'
      | 'rotatable'
      | 'keep-inside';
    events: { 'component-change': ComponentChangeEvent; error: ErrorEvent };
  };
  'enable-canvas': {
    element: CanvasElement;
    properties: Pick<
      CanvasElement,
      'selectionMode' | 'zoomable' | 'zoom' | 'minimumZoom' | 'maximumZoom' | 'viewPosition' | 'gridSize' | 'editable'
    > & {
      component: Component | null | undefined;
      commandStack: CommandStack | null | undefined;
      selection: readonly Component[] | null | undefined;
      disabled: boolean | null | undefined;
      tooltip: string | null | undefined;
      showGrid: boolean | null | undefined;
      yAxis: 'up' | 'down' | null | undefined;
    };
    attributes:
      | 'disabled'
      | 'tooltip'
      | 'show-grid'
      | 'selection-mode'
      | 'zoomable'
      | 'zoom'
      | 'minimum-zoom'
      | 'maximum-zoom'
      | 'y-axis'
      | 'view-position'
      | 'grid-size'
      | 'editable';
    events: {
      'component-change': ComponentChangeEvent;
      'selection-change': CustomEvent<{ readonly selection: readonly Component[] }>;
      'view-change': CustomEvent<{ readonly zoom: number; readonly viewPosition: Point }>;
      adding: CustomEvent<{ readonly components: readonly Component[] }>;
      deleting: CustomEvent<{ readonly components: readonly Component[] }>;
      'text-paste': CustomEvent<{ readonly text: string }>;
      error: ErrorEvent;
    };
  };
  'enable-connector': {
    element: ConnectorElement;
    properties: Pick<
      ConnectorElement,
      | 'route'
      | 'x'
      | 'y'
      | 'width'
      | 'height'
      | 'rotateAngle'
      | 'opacity'
      | 'name'
      | 'tooltip'
      | 'lineWidth'
      | 'movable'
      | 'resizable'
      | 'rotatable'
      | 'keepInside'
    > & {
      from: ConnectorTarget;
      to: ConnectorTarget;
      fromPort: string | null;
      toPort: string | null;
      bends: string | Points | null;
      startArrow: boolean | '' | 'none' | 'triangle' | 'open' | 'diamond' | 'circle' | null;
      endArrow: boolean | '' | 'none' | 'triangle' | 'open' | 'diamond' | 'circle' | null;
      text: string | null;
      textEditable: boolean | 'true' | 'false' | null;
      font: FontLike | null;
      textColor: ColorLike | null;
      component: Connector | null | undefined;
      fill: ColorLike | null;
      stroke: ColorLike | null;
      lineDash: string | readonly number[];
      strokeScales: boolean | 'true' | 'false';
      selectable: boolean | '' | 'true' | 'false' | null;
      exportable: boolean | 'true' | 'false';
      namedPorts: string | Readonly<Record<string, PortPlace>> | null;
    };
    attributes:
      | 'from'
      | 'to'
      | 'from-port'
      | 'to-port'
      | 'route'
      | 'bends'
      | 'start-arrow'
      | 'end-arrow'
      | 'text'
      | 'text-editable'
      | 'font'
      | 'text-color'
      | 'x'
      | 'y'
      | 'width'
      | 'height'
      | 'rotate-angle'
      | 'opacity'
      | 'name'
      | 'tooltip'
      | 'fill'
      | 'stroke'
      | 'line-width'
      | 'line-dash'
      | 'stroke-scales'
      | 'selectable'
      | 'exportable'
      | 'named-ports'
      | 'movable'
      | 'resizable'
      | 'rotatable'
      | 'keep-inside';
    events: { 'component-change': ComponentChangeEvent; error: ErrorEvent };
  };
  'enable-container': {
    element: ContainerElement;
    properties: Pick<
      ContainerElement,
      | 'x'
      | 'y'
      | 'width'
      | 'height'
      | 'rotateAngle'
      | 'opacity'
      | 'name'
      | 'tooltip'
      | 'lineWidth'
      | 'movable'
      | 'resizable'
      | 'rotatable'
      | 'keepInside'
    > & {
      component: Container | null | undefined;
      fill: ColorLike | null;
      stroke: ColorLike | null;
      lineDash: string | readonly number[];
      strokeScales: boolean | 'true' | 'false';
      selectable: boolean | '' | 'true' | 'false' | null;
      exportable: boolean | 'true' | 'false';
      namedPorts: string | Readonly<Record<string, PortPlace>> | null;
    };
    attributes:
      | 'x'
      | 'y'
      | 'width'
      | 'height'
      | 'rotate-angle'
      | 'opacity'
      | 'name'
      | 'tooltip'
      | 'fill'
      | 'stroke'
      | 'line-width'
      | 'line-dash'
      | 'stroke-scales'
      | 'selectable'
      | 'exportable'
      | 'named-ports'
      | 'movable'
      | 'resizable'
      | 'rotatable'
      | 'keep-inside';
    events: { 'component-change': ComponentChangeEvent; error: ErrorEvent };
  };
  'enable-ellipse': {
    element: EllipseElement;
    properties: Pick<
      EllipseElement,
      | 'x'
      | 'y'
      | 'width'
      | 'height'
      | 'rotateAngle'
      | 'opacity'
      | 'name'
      | 'tooltip'
      | 'lineWidth'
      | 'movable'
      | 'resizable'
      | 'rotatable'
      | 'keepInside'
    > & {
      text: string | null;
      textEditable: boolean | 'true' | 'false' | null;
      font: FontLike | null;
      textColor: ColorLike | null;
      component: Ellipse | null | undefined;
      fill: ColorLike | null;
      stroke: ColorLike | null;
      lineDash: string | readonly number[];
      strokeScales: boolean | 'true' | 'false';
      selectable: boolean | '' | 'true' | 'false' | null;
      exportable: boolean | 'true' | 'false';
      namedPorts: string | Readonly<Record<string, PortPlace>> | null;
    };
    attributes:
      | 'text'
      | 'text-editable'
      | 'font'
      | 'text-color'
      | 'x'
      | 'y'
      | 'width'
      | 'height'
      | 'rotate-angle'
      | 'opacity'
      | 'name'
      | 'tooltip'
      | 'fill'
      | 'stroke'
      | 'line-width'
      | 'line-dash'
      | 'stroke-scales'
      | 'selectable'
      | 'exportable'
      | 'named-ports'
      | 'movable'
      | 'resizable'
      | 'rotatable'
      | 'keep-inside';
    events: { 'component-change': ComponentChangeEvent; error: ErrorEvent };
  };
  'enable-image': {
    element: ImageElement;
    properties: Pick<
      ImageElement,
      | 'x'
      | 'y'
      | 'width'
      | 'height'
      | 'rotateAngle'
      | 'opacity'
      | 'name'
      | 'tooltip'
      | 'lineWidth'
      | 'movable'
      | 'resizable'
      | 'rotatable'
      | 'keepInside'
    > & {
      src: string | null;
      crossOrigin: string | null | undefined;
      component: ImageComponent | null | undefined;
      fill: ColorLike | null;
      stroke: ColorLike | null;
      lineDash: string | readonly number[];
      strokeScales: boolean | 'true' | 'false';
      selectable: boolean | '' | 'true' | 'false' | null;
      exportable: boolean | 'true' | 'false';
      namedPorts: string | Readonly<Record<string, PortPlace>> | null;
    };
    attributes:
      | 'src'
      | 'crossorigin'
      | 'x'
      | 'y'
      | 'width'
      | 'height'
      | 'rotate-angle'
      | 'opacity'
      | 'name'
      | 'tooltip'
      | 'fill'
      | 'stroke'
      | 'line-width'
      | 'line-dash'
      | 'stroke-scales'
      | 'selectable'
      | 'exportable'
      | 'named-ports'
      | 'movable'
      | 'resizable'
      | 'rotatable'
      | 'keep-inside';
    events: { load: CustomEvent<null>; 'component-change': ComponentChangeEvent; error: ErrorEvent };
  };
  'enable-label': {
    element: LabelElement;
    properties: Pick<
      LabelElement,
      | 'hAlign'
      | 'vAlign'
      | 'wrap'
      | 'x'
      | 'y'
      | 'width'
      | 'height'
      | 'rotateAngle'
      | 'opacity'
      | 'name'
      | 'tooltip'
      | 'lineWidth'
      | 'movable'
      | 'resizable'
      | 'rotatable'
      | 'keepInside'
    > & {
      text: string | null;
      textEditable: boolean | 'true' | 'false' | null;
      font: FontLike | null;
      component: Label | null | undefined;
      fill: ColorLike | null;
      stroke: ColorLike | null;
      lineDash: string | readonly number[];
      strokeScales: boolean | 'true' | 'false';
      selectable: boolean | '' | 'true' | 'false' | null;
      exportable: boolean | 'true' | 'false';
      namedPorts: string | Readonly<Record<string, PortPlace>> | null;
    };
    attributes:
      | 'text'
      | 'text-editable'
      | 'font'
      | 'h-align'
      | 'v-align'
      | 'wrap'
      | 'x'
      | 'y'
      | 'width'
      | 'height'
      | 'rotate-angle'
      | 'opacity'
      | 'name'
      | 'tooltip'
      | 'fill'
      | 'stroke'
      | 'line-width'
      | 'line-dash'
      | 'stroke-scales'
      | 'selectable'
      | 'exportable'
      | 'named-ports'
      | 'movable'
      | 'resizable'
      | 'rotatable'
      | 'keep-inside';
    events: { 'component-change': ComponentChangeEvent; error: ErrorEvent };
  };
  'enable-line': {
    element: LineElement;
    properties: Pick<
      LineElement,
      | 'x'
      | 'y'
      | 'width'
      | 'height'
      | 'rotateAngle'
      | 'opacity'
      | 'name'
      | 'tooltip'
      | 'lineWidth'
      | 'movable'
      | 'resizable'
      | 'rotatable'
      | 'keepInside'
    > & {
      points: string | Points | null;
      startArrow: boolean | '' | 'none' | 'triangle' | 'open' | 'diamond' | 'circle' | null;
      endArrow: boolean | '' | 'none' | 'triangle' | 'open' | 'diamond' | 'circle' | null;
      component: Line | null | undefined;
      fill: ColorLike | null;
      stroke: ColorLike | null;
      lineDash: string | readonly number[];
      strokeScales: boolean | 'true' | 'false';
      selectable: boolean | '' | 'true' | 'false' | null;
      exportable: boolean | 'true' | 'false';
      namedPorts: string | Readonly<Record<string, PortPlace>> | null;
    };
    attributes:
      | 'points'
      | 'start-arrow'
      | 'end-arrow'
      | 'x'
      | 'y'
      | 'width'
      | 'height'
      | 'rotate-angle'
      | 'opacity'
      | 'name'
      | 'tooltip'
      | 'fill'
      | 'stroke'
      | 'line-width'
      | 'line-dash'
      | 'stroke-scales'
      | 'selectable'
      | 'exportable'
      | 'named-ports'
      | 'movable'
      | 'resizable'
      | 'rotatable'
      | 'keep-inside';
    events: { 'component-change': ComponentChangeEvent; error: ErrorEvent };
  };
  'enable-path': {
    element: PathElement;
    properties: Pick<
      PathElement,
      | 'fillRule'
      | 'x'
      | 'y'
      | 'width'
      | 'height'
      | 'rotateAngle'
      | 'opacity'
      | 'name'
      | 'tooltip'
      | 'lineWidth'
      | 'movable'
      | 'resizable'
      | 'rotatable'
      | 'keepInside'
    > & {
      d: string | null;
      component: PathShape | null | undefined;
      fill: ColorLike | null;
      stroke: ColorLike | null;
      lineDash: string | readonly number[];
      strokeScales: boolean | 'true' | 'false';
      selectable: boolean | '' | 'true' | 'false' | null;
      exportable: boolean | 'true' | 'false';
      namedPorts: string | Readonly<Record<string, PortPlace>> | null;
    };
    attributes:
      | 'd'
      | 'fill-rule'
      | 'x'
      | 'y'
      | 'width'
      | 'height'
      | 'rotate-angle'
      | 'opacity'
      | 'name'
      | 'tooltip'
      | 'fill'
      | 'stroke'
      | 'line-width'
      | 'line-dash'
      | 'stroke-scales'
      | 'selectable'
      | 'exportable'
      | 'named-ports'
      | 'movable'
      | 'resizable'
      | 'rotatable'
      | 'keep-inside';
    events: { 'component-change': ComponentChangeEvent; error: ErrorEvent };
  };
  'enable-polygon': {
    element: PolygonElement;
    properties: Pick<
      PolygonElement,
      | 'x'
      | 'y'
      | 'width'
      | 'height'
      | 'rotateAngle'
      | 'opacity'
      | 'name'
      | 'tooltip'
      | 'lineWidth'
      | 'movable'
      | 'resizable'
      | 'rotatable'
      | 'keepInside'
    > & {
      points: string | Points | null;
      text: string | null;
      textEditable: boolean | 'true' | 'false' | null;
      font: FontLike | null;
      textColor: ColorLike | null;
      component: Polygon | null | undefined;
      fill: ColorLike | null;
      stroke: ColorLike | null;
      lineDash: string | readonly number[];
      strokeScales: boolean | 'true' | 'false';
      selectable: boolean | '' | 'true' | 'false' | null;
      exportable: boolean | 'true' | 'false';
      namedPorts: string | Readonly<Record<string, PortPlace>> | null;
    };
    attributes:
      | 'points'
      | 'text'
      | 'text-editable'
      | 'font'
      | 'text-color'
      | 'x'
      | 'y'
      | 'width'
      | 'height'
      | 'rotate-angle'
      | 'opacity'
      | 'name'
      | 'tooltip'
      | 'fill'
      | 'stroke'
      | 'line-width'
      | 'line-dash'
      | 'stroke-scales'
      | 'selectable'
      | 'exportable'
      | 'named-ports'
      | 'movable'
      | 'resizable'
      | 'rotatable'
      | 'keep-inside';
    events: { 'component-change': ComponentChangeEvent; error: ErrorEvent };
  };
  'pyface-action': {
    element: ActionElement;
    properties: Pick<ActionElement, 'type' | 'accelerator' | 'for' | 'name' | 'image' | 'disabled' | 'tooltip'> & {
      action: Action | null | undefined;
      checked: boolean | null | undefined;
    };
    attributes: 'type' | 'accelerator' | 'for' | 'checked' | 'name' | 'image' | 'disabled' | 'tooltip';
    events: { perform: CustomEvent<{ readonly action: Action }>; error: ErrorEvent };
  };
  'pyface-application-window': {
    element: ApplicationWindowElement;
    properties: Pick<ApplicationWindowElement, 'heading' | 'warnUnsaved' | 'disabled'> & {
      menuBarManager: MenuBarManager | null | undefined;
      toolBarManagers: readonly ToolBarManager[] | null | undefined;
      statusBarManager: StatusBarManager | null | undefined;
      commandStack: CommandStack | null | undefined;
    };
    attributes: 'heading' | 'warn-unsaved' | 'disabled';
    events: { 'stack-change': CustomEvent<{ readonly commandStack: CommandStack }> };
  };
  'pyface-code-editor': {
    element: CodeEditorElement;
    properties: Pick<
      CodeEditorElement,
      | 'language'
      | 'hideLineNumbers'
      | 'frameless'
      | 'name'
      | 'label'
      | 'description'
      | 'required'
      | 'readOnly'
      | 'value'
      | 'disabled'
      | 'tooltip'
    > & { commandStack: CommandStack | null | undefined; marks: readonly LineMark[] | null | undefined };
    attributes:
      | 'language'
      | 'hide-line-numbers'
      | 'frameless'
      | 'name'
      | 'label'
      | 'description'
      | 'required'
      | 'readonly'
      | 'value'
      | 'disabled'
      | 'tooltip';
    events: { load: Event; error: ErrorEvent; input: Event; change: Event };
  };
  'pyface-color-field': {
    element: ColorFieldElement;
    properties: Pick<
      ColorFieldElement,
      'name' | 'label' | 'description' | 'required' | 'readOnly' | 'disabled' | 'tooltip'
    > & { value: ColorLike | null };
    attributes: 'name' | 'label' | 'description' | 'required' | 'readonly' | 'value' | 'disabled' | 'tooltip';
    events: { input: Event; change: Event; error: ErrorEvent };
  };
  'pyface-combo-field': {
    element: ComboFieldElement;
    properties: Pick<
      ComboFieldElement,
      'formatter' | 'name' | 'label' | 'description' | 'required' | 'readOnly' | 'value' | 'disabled' | 'tooltip'
    > & { values: readonly unknown[] | null | undefined };
    attributes: 'name' | 'label' | 'description' | 'required' | 'readonly' | 'value' | 'disabled' | 'tooltip';
    events: { input: Event; change: Event; error: ErrorEvent };
  };
  'pyface-command-stack': {
    element: CommandStackElement;
    properties: { commandStack: CommandStack | null | undefined };
    attributes: never;
    events: { 'stack-change': CustomEvent<{ readonly commandStack: CommandStack }> };
  };
  'pyface-dialog': {
    element: DialogElement;
    properties: Pick<DialogElement, 'modeless' | 'alert' | 'heading' | 'open' | 'returnCode' | 'disabled' | 'tooltip'>;
    attributes: 'modeless' | 'alert' | 'heading' | 'open' | 'disabled' | 'tooltip';
    events: {
      opening: CustomEvent<null>;
      opened: CustomEvent<null>;
      closing: CustomEvent<{ readonly returnCode: ReturnCode }>;
      closed: CustomEvent<{ readonly returnCode: ReturnCode }>;
    };
  };
  'pyface-dock-pane': {
    element: DockPaneElement;
    properties: Pick<
      DockPaneElement,
      'heading' | 'area' | 'size' | 'dirty' | 'closable' | 'movable' | 'floatable' | 'disabled' | 'tooltip'
    >;
    attributes: 'heading' | 'area' | 'size' | 'dirty' | 'closable' | 'movable' | 'floatable' | 'disabled' | 'tooltip';
    events: { closing: CustomEvent<null>; closed: CustomEvent<null> };
  };
  'pyface-dock': {
    element: DockElement;
    properties: Pick<DockElement, 'hideSingleTab' | 'disabled' | 'tooltip'> & {
      layout: string | DockState | null | undefined;
    };
    attributes: 'hide-single-tab' | 'disabled' | 'tooltip';
    events: {
      'layout-change': CustomEvent<{ readonly layout: DockState }>;
      'active-pane-change': CustomEvent<{ readonly pane: DockPaneElement | null }>;
      error: ErrorEvent;
    };
  };
  'pyface-font-field': {
    element: FontFieldElement;
    properties: Pick<
      FontFieldElement,
      'families' | 'name' | 'label' | 'description' | 'required' | 'readOnly' | 'disabled' | 'tooltip'
    > & { value: FontLike };
    attributes: 'name' | 'label' | 'description' | 'required' | 'readonly' | 'value' | 'disabled' | 'tooltip';
    events: { input: Event; change: Event; error: ErrorEvent };
  };
  'pyface-form': {
    element: FormElement;
    properties: Pick<FormElement, 'items' | 'orientation' | 'disabled' | 'tooltip'> & {
      object: HasTraits | null | undefined;
      objects: readonly HasTraits[] | null | undefined;
      commandStack: CommandStack | null | undefined;
    };
    attributes: 'items' | 'orientation' | 'disabled' | 'tooltip';
    events: {
      'trait-change': CustomEvent<{ readonly object: HasTraits; readonly name: string; readonly value: unknown }>;
      error: ErrorEvent;
    };
  };
  'pyface-heading': {
    element: PyfaceHeadingElement;
    properties: Pick<PyfaceHeadingElement, 'text' | 'level' | 'disabled' | 'tooltip'>;
    attributes: 'text' | 'level' | 'disabled' | 'tooltip';
    events: unknown;
  };
  'pyface-image': {
    element: PyfaceImageElement;
    properties: Pick<PyfaceImageElement, 'src' | 'image' | 'alt' | 'disabled' | 'tooltip'>;
    attributes: 'src' | 'alt' | 'disabled' | 'tooltip';
    events: { error: ErrorEvent };
  };
  'pyface-label': {
    element: PyfaceLabelElement;
    properties: Pick<PyfaceLabelElement, 'text' | 'image' | 'disabled' | 'tooltip'>;
    attributes: 'text' | 'image' | 'disabled' | 'tooltip';
    events: unknown;
  };
  'pyface-menu-bar': {
    element: MenuBarElement;
    properties: Pick<MenuBarElement, 'name' | 'image' | 'disabled' | 'tooltip'> & {
      manager: MenuBarManager | null | undefined;
      commandStack: CommandStack | null | undefined;
    };
    attributes: 'name' | 'image' | 'disabled' | 'tooltip';
    events: unknown;
  };
  'pyface-menu': {
    element: MenuElement;
    properties: Pick<MenuElement, 'for' | 'target' | 'name' | 'image' | 'disabled' | 'tooltip'> & {
      manager: MenuManager | null | undefined;
      commandStack: CommandStack | null | undefined;
    };
    attributes: 'for' | 'name' | 'image' | 'disabled' | 'tooltip';
    events: unknown;
  };
  'pyface-slider-field': {
    element: SliderFieldElement;
    properties: Pick<
      SliderFieldElement,
      | 'orientation'
      | 'minimum'
      | 'maximum'
      | 'step'
      | 'unit'
      | 'name'
      | 'label'
      | 'description'
      | 'required'
      | 'readOnly'
      | 'disabled'
      | 'tooltip'
    > & { value: string | number | null };
    attributes:
      | 'orientation'
      | 'minimum'
      | 'maximum'
      | 'step'
      | 'unit'
      | 'name'
      | 'label'
      | 'description'
      | 'required'
      | 'readonly'
      | 'value'
      | 'disabled'
      | 'tooltip';
    events: { input: Event; change: Event; error: ErrorEvent };
  };
  'pyface-spin-field': {
    element: SpinFieldElement;
    properties: Pick<
      SpinFieldElement,
      | 'wrap'
      | 'minimum'
      | 'maximum'
      | 'step'
      | 'unit'
      | 'name'
      | 'label'
      | 'description'
      | 'required'
      | 'readOnly'
      | 'disabled'
      | 'tooltip'
    > & { value: string | number | null };
    attributes:
      | 'wrap'
      | 'minimum'
      | 'maximum'
      | 'step'
      | 'unit'
      | 'name'
      | 'label'
      | 'description'
      | 'required'
      | 'readonly'
      | 'value'
      | 'disabled'
      | 'tooltip';
    events: { input: Event; change: Event; error: ErrorEvent };
  };
  'pyface-split': {
    element: SplitElement;
    properties: Pick<SplitElement, 'orientation' | 'ratio' | 'disabled' | 'tooltip'>;
    attributes: 'orientation' | 'ratio' | 'disabled' | 'tooltip';
    events: { 'ratio-change': CustomEvent<{ readonly ratio: number }> };
  };
  'pyface-status-bar': {
    element: StatusBarElement;
    properties: Pick<StatusBarElement, 'disabled' | 'tooltip'> & {
      manager: StatusBarManager | null | undefined;
      message: string | null | undefined;
    };
    attributes: 'message' | 'disabled' | 'tooltip';
    events: unknown;
  };
  'pyface-text-field': {
    element: TextFieldElement;
    properties: Pick<
      TextFieldElement,
      | 'type'
      | 'placeholder'
      | 'multiline'
      | 'pattern'
      | 'minLength'
      | 'maxLength'
      | 'autocomplete'
      | 'name'
      | 'label'
      | 'description'
      | 'required'
      | 'readOnly'
      | 'disabled'
      | 'tooltip'
    > & { value: string | number };
    attributes:
      | 'type'
      | 'placeholder'
      | 'multiline'
      | 'pattern'
      | 'minlength'
      | 'maxlength'
      | 'autocomplete'
      | 'name'
      | 'label'
      | 'description'
      | 'required'
      | 'readonly'
      | 'value'
      | 'disabled'
      | 'tooltip';
    events: { input: Event; change: Event; error: ErrorEvent };
  };
  'pyface-time-field': {
    element: TimeFieldElement;
    properties: Pick<
      TimeFieldElement,
      | 'minimum'
      | 'maximum'
      | 'step'
      | 'name'
      | 'label'
      | 'description'
      | 'required'
      | 'readOnly'
      | 'value'
      | 'disabled'
      | 'tooltip'
    >;
    attributes:
      | 'minimum'
      | 'maximum'
      | 'step'
      | 'name'
      | 'label'
      | 'description'
      | 'required'
      | 'readonly'
      | 'value'
      | 'disabled'
      | 'tooltip';
    events: { input: Event; change: Event; error: ErrorEvent };
  };
  'pyface-toggle-field': {
    element: ToggleFieldElement;
    properties: Pick<
      ToggleFieldElement,
      'appearance' | 'checked' | 'name' | 'label' | 'description' | 'required' | 'readOnly' | 'disabled' | 'tooltip'
    > & { value: string | boolean };
    attributes:
      | 'appearance'
      | 'value'
      | 'checked'
      | 'name'
      | 'label'
      | 'description'
      | 'required'
      | 'readonly'
      | 'disabled'
      | 'tooltip';
    events: { input: Event; change: Event; error: ErrorEvent };
  };
  'pyface-tool-bar': {
    element: ToolBarElement;
    properties: Pick<ToolBarElement, 'orientation' | 'showToolNames' | 'name' | 'image' | 'disabled' | 'tooltip'> & {
      manager: ToolBarManager | null | undefined;
      commandStack: CommandStack | null | undefined;
    };
    attributes: 'orientation' | 'show-tool-names' | 'name' | 'image' | 'disabled' | 'tooltip';
    events: unknown;
  };
  'pyface-window': {
    element: WindowElement;
    properties: Pick<
      WindowElement,
      | 'x'
      | 'y'
      | 'width'
      | 'height'
      | 'movable'
      | 'resizable'
      | 'heading'
      | 'open'
      | 'returnCode'
      | 'disabled'
      | 'tooltip'
    > & { position: readonly [number, number] | null | undefined; size: readonly [number, number] | null | undefined };
    attributes: 'x' | 'y' | 'width' | 'height' | 'movable' | 'resizable' | 'heading' | 'open' | 'disabled' | 'tooltip';
    events: {
      opening: CustomEvent<null>;
      opened: CustomEvent<null>;
      closing: CustomEvent<{ readonly returnCode: ReturnCode }>;
      closed: CustomEvent<{ readonly returnCode: ReturnCode }>;
      'geometry-change': CustomEvent<{
        readonly position: readonly [number, number];
        readonly size: readonly [number, number];
      }>;
    };
  };
}
