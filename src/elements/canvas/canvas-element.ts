import { ReactiveElement, type PropertyDeclarations, type PropertyValues } from '@lit/reactive-element';
import type { CommandStack } from '../../commands/index.js';
import {
  canvasLabels,
  Container,
  inverse,
  nested,
  pointIn,
  pointOut,
  type Component,
  type EnableWindow,
  type Frame,
} from '../../enable/index.js';
import { transformPoint, type Point } from '../../kiva/index.js';
import { setAttributes, setText, showIf } from '../shared/dom.js';
import { emit, emitError, type Listen } from '../shared/events.js';
import { createPlacedRoot } from '../shared/placed-styles.js';
import { StackController } from '../shared/stack-controller.js';
import { theme } from '../shared/theme.js';
import { assignTrait } from './assign-trait.js';
import { canvasStyles } from './canvas-styles.js';
import { CanvasWindow } from './canvas-window.js';
import { listenForDrops } from './drop-input.js';
import { EdgePan } from './edge-pan.js';
import type { CanvasExportFormat, CanvasExportOptions } from './export.js';
import type { InputHost } from './input-host.js';
import { listenForKeys } from './key-input.js';
import { showMarks } from './marks.js';
import { PointerInput } from './pointer-input.js';
import { ShapeTree, syncShapes, tagsByComponent } from './shape-tree.js';
import { SpokenScene } from './spoken-scene.js';
import { Stage } from './stage.js';
import { Surface } from './surface.js';

export type ComponentChangeEvent = CustomEvent<{ readonly component: Component }>;

export interface CanvasEvents {
  'component-change': ComponentChangeEvent;
  'selection-change': CustomEvent<{ readonly selection: readonly Component[] }>;
  'view-change': CustomEvent<{ readonly zoom: number; readonly viewPosition: Point }>;
  error: ErrorEvent;
}

/**
 * An interactive scene, made of the shape tags inside it or of the `component` that it is given.
 *
 * @tag enable-canvas
 * @fires component-change - Once for each component that a gesture, a command, an undo or a redo changed.
 *   It comes from the component's tag if it has one.
 * @fires selection-change - After the selection changes.
 * @fires view-change - After a pan or a zoom, whether by a person or from code.
 * @fires error - A component could not be drawn or laid out, or a property was refused.
 * @csspart stage - The box that has the focus.
 * @csspart canvas - The raster.
 * @csspart grid - The lines of the grid, an SVG path.
 * @csspart selection - The outlines of the selection, an SVG path.
 * @csspart trace - The glow along the selected lines, an SVG path.
 * @csspart handles - The resize handles, an SVG path.
 * @csspart rotate-handle - The handles that turn, with their stems, an SVG path.
 * @csspart band - The rubber band, an SVG path.
 * @csspart focus - The ring around the component that keys go to, an SVG path.
 * @csspart error - The message of an error.
 * @cssprop --pyface-canvas-background - The colour behind the scene.
 * @cssprop --pyface-grid-color - The colour of the grid.
 */
export class CanvasElement extends ReactiveElement {
  /** @internal */
  static override properties: PropertyDeclarations = {
    component: { attribute: false },
    commandStack: { attribute: false },
    selection: { attribute: false },
    selectionMode: { attribute: 'selection-mode' },
    zoomable: { type: Boolean, reflect: true },
    zoom: {},
    minimumZoom: { attribute: 'minimum-zoom' },
    maximumZoom: { attribute: 'maximum-zoom' },
    viewPosition: { attribute: 'view-position' },
    yAxis: { attribute: 'y-axis' },
    gridSize: { attribute: 'grid-size' },
    disabled: { type: Boolean, reflect: true },
    tooltip: {},
    showGrid: { type: Boolean, attribute: 'show-grid' },
  };

  static override styles = [theme, canvasStyles];
  static override shadowRootOptions = { ...ReactiveElement.shadowRootOptions, delegatesFocus: true };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label'];
  }

  declare addEventListener: Listen<this, CanvasEvents, AddEventListenerOptions>;
  declare removeEventListener: Listen<this, CanvasEvents, EventListenerOptions>;

  readonly #inputHost: InputHost = {
    element: this,
    locate: (clientX, clientY) => {
      const toClient = this.#toClient();
      return toClient && transformPoint(inverse(toClient), [clientX, clientY]);
    },
    send: (event, suffix) => {
      if (suffix.endsWith('Down')) this.#showError(this.#error?.source, null);
      this.#window.dispatch(event, suffix);
      this.#emitEdits();
      return event.handled;
    },
  };

  readonly #pointer: PointerInput;
  readonly #stack: StackController;
  readonly #window: EnableWindow;
  readonly #spoken: SpokenScene;
  /** The scene of the shape tags. */
  readonly #tagRoot = new Container();
  readonly #tags = new ShapeTree(
    this,
    () => this.#tagRoot,
    (source, error) => this.#showError(source, error),
  );
  readonly #edited = new Set<Component>();
  #disabled = false;
  #tooltip = '';
  #showGrid = false;
  #stage: Stage | null = null;
  #surface: Surface | null = null;
  #error: { readonly source: unknown; readonly message: string } | null = null;

  constructor() {
    super();
    const edgePan = new EdgePan(this, () => this.#window);
    this.#pointer = new PointerInput(this.#inputHost, edgePan, () => this.#surface?.zooming());
    listenForDrops(this.#inputHost);
    // Before the stack's own listener, so that the scene's tools are offered Ctrl+Z first.
    listenForKeys(this.#inputHost, this.#pointer);
    this.#stack = new StackController(this);
    const window = (this.#window = new CanvasWindow(this.#stack));
    this.#spoken = new SpokenScene(window);
    window.component = this.#tagRoot;
    window.observe('failed', (change) => this.#showError(window, change.new));
    window.observe('pointer', () => this.#stage?.element.style.setProperty('cursor', window.pointer));
    window.observe('tooltip', () => this.requestUpdate());
    window.observe('edited', (change) => {
      // Not at once: the command is still running, and a listener may want to push another.
      if (this.#edited.size === 0) queueMicrotask(() => this.#emitEdits());
      this.#edited.add(change.new);
    });
    let told = '';
    for (const name of ['zoom', 'viewPosition'] as const) {
      window.observe(name, () => {
        // A zoom about a point changes both at once, and is one event.
        const { zoom, viewPosition } = window;
        const view = String([zoom, viewPosition]);
        if (view === told) return;
        told = view;
        emit(this, 'view-change', { zoom, viewPosition });
      });
    }
    window.observe('selection', () => {
      this.#spoken.announceSelection();
      emit(this, 'selection-change', { selection: window.selection });
    });
  }

  /** The root of the scene. Until one is set, and after setting `null`, it is a container of the tags' components. */
  get component(): Component {
    this.#syncTags();
    return this.#window.component ?? this.#tagRoot;
  }

  set component(component: Component | null | undefined) {
    this.#assign('component', component ?? this.#tagRoot);
  }

  /** The element's own stack if one is set, else the nearest provider's, else the page's. */
  get commandStack(): CommandStack {
    return this.#stack.value;
  }

  set commandStack(stack: CommandStack | null | undefined) {
    this.#stack.value = stack;
  }

  /** The selected components. */
  get selection(): readonly Component[] {
    syncShapes();
    return this.#window.selection;
  }

  set selection(components: readonly Component[] | null | undefined) {
    this.#syncTags();
    this.#assign('selection', components ?? []);
  }

  /** How many components a person can select. */
  get selectionMode(): 'extended' | 'single' | 'none' {
    return this.#window.selectionMode;
  }

  set selectionMode(mode: 'extended' | 'single' | 'none') {
    this.#assign('selectionMode', (mode as string) === '' ? null : mode);
  }

  /** Whether a person can zoom and pan. */
  get zoomable(): boolean {
    return this.#window.zoomable;
  }

  set zoomable(isZoomable: boolean) {
    this.#assign('zoomable', isZoomable);
  }

  /** CSS pixels to a unit of the scene. */
  get zoom(): number {
    return this.#window.zoom;
  }

  set zoom(zoom: number) {
    // For an undefined binding, Vue gives 0 to a number and '' to a text.
    this.#assign('zoom', zoom === 0 ? null : zoom);
  }

  /** The least zoom that gestures, `zoomBy` and `zoomToFit` reach. */
  get minimumZoom(): number {
    return this.#window.minimumZoom;
  }

  set minimumZoom(zoom: number) {
    this.#assign('minimumZoom', zoom === 0 ? null : zoom);
  }

  /** The greatest zoom that they reach. */
  get maximumZoom(): number {
    return this.#window.maximumZoom;
  }

  set maximumZoom(zoom: number) {
    this.#assign('maximumZoom', zoom === 0 ? null : zoom);
  }

  /**
   * Which way y grows. With `down` the origin is at the top left. Until it is set, a scene keeps its own axis, which
   * is `up` unless it was saved or shown otherwise.
   */
  get yAxis(): 'up' | 'down' {
    return this.#window.isYDown ? 'down' : 'up';
  }

  set yAxis(axis: 'up' | 'down' | null | undefined) {
    this.#assign('yAxis', (axis as string) === '' ? null : axis);
  }

  /** The point of the scene that is at the bottom left, or with y down at the top left. */
  get viewPosition(): Point {
    return this.#window.viewPosition;
  }

  set viewPosition(position: Point) {
    this.#assign('viewPosition', position);
  }

  /** The grid that moving and resizing snap to, or 0 for none. */
  get gridSize(): number {
    return this.#window.gridSize;
  }

  set gridSize(size: number) {
    this.#assign('gridSize', size);
  }

  /** Whether the element ignores input. */
  get disabled(): boolean {
    return this.#disabled;
  }

  set disabled(value: boolean | null | undefined) {
    this.#disabled = Boolean(value);
  }

  /** Text to show while the pointer rests on the element. */
  get tooltip(): string {
    return this.#tooltip;
  }

  set tooltip(value: string | null | undefined) {
    this.#tooltip = value ?? '';
  }

  /** Whether the grid is drawn behind the scene. */
  get showGrid(): boolean {
    return this.#showGrid;
  }

  set showGrid(value: boolean | null | undefined) {
    this.#showGrid = Boolean(value);
  }

  /** The innermost component at a point of the viewport, or `null` where there is only the root container. */
  componentAt(clientX: number, clientY: number): Component | null {
    const point = this.#inputHost.locate(clientX, clientY);
    const { width, height } = this.#window;
    if (!point || point[0] < 0 || point[1] < 0 || point[0] > width || point[1] > height) return null;
    this.#window.update();
    return this.#window.componentAt(...point);
  }

  /** The point of the scene that is at a point of the viewport, or `null` if the canvas is not shown. */
  clientToScene(clientX: number, clientY: number): Point | null {
    const point = this.#inputHost.locate(clientX, clientY);
    return point && pointIn(this.#window.frame, point);
  }

  /** The point of the viewport that a point of the scene is at, or `null` if the canvas is not shown. */
  sceneToClient(x: number, y: number): Point | null {
    const toClient = this.#toClient();
    return toClient && pointOut(nested(toClient, this.#window.frame), [x, y]);
  }

  /** Zooms and pans to show the whole scene, with a margin in CSS pixels. */
  zoomToFit(margin?: number): void {
    this.#ready();
    this.#window.zoomToFit(margin);
  }

  /** Multiplies the zoom, keeping the centre in place. */
  zoomBy(factor: number): void {
    this.#ready();
    this.#window.zoomAbout(factor);
  }

  /** Pans as little as it takes to bring a component into view. */
  reveal(component: Component): void {
    this.#ready();
    this.#window.update();
    this.#window.reveal(component);
  }

  /** Paints what is pending now, instead of at the next frame. */
  flush(): void {
    this.#ready();
    this.#surface?.paint();
  }

  /** The scene as a file, without the grid, the selection's marks, or what is not `exportable`. */
  async export(format: CanvasExportFormat, options: CanvasExportOptions = {}): Promise<Blob> {
    const { exportWindow } = await import('./export.js');
    return exportWindow(this.#window, format, options, () => this.#ready());
  }

  /** @internal */
  protected override createRenderRoot(): ShadowRoot {
    return createPlacedRoot(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A label needs a role. The stage inside has the focus and the role that passes keys through.
    this.role ??= 'group';
    this.#tags.invalidate();
    this.#window.connected = true;
    this.#start();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#pointer.cancel();
    this.#surface?.dispose();
    this.#surface = null;
    this.#window.connected = false;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'aria-label') this.requestUpdate();
  }

  protected override updated(changed: PropertyValues): void {
    const { disabled, renderRoot } = this;
    const stage = (this.#stage ??= new Stage(renderRoot));
    setAttributes(stage.element, {
      tabindex: disabled ? null : 0,
      title: this.#window.tooltip || this.tooltip || null,
      'aria-label': this.ariaLabel ?? canvasLabels.canvas,
      'aria-disabled': disabled,
    });
    this.#spoken.render(stage);
    setText(stage.alert, this.#error?.message ?? '');
    showIf(this.#error !== null, stage.alert, renderRoot);
    this.#start();
    if (changed.has('showGrid')) this.#surface?.schedule();
    if (changed.has('disabled') && disabled) this.#pointer.cancel();
  }

  #start(): void {
    const stage = this.#stage;
    if (!stage || this.#surface || !this.isConnected) return;
    this.#surface = new Surface(stage, this.#window, () => {
      showMarks(stage, this.#window, this.showGrid);
      if (this.#spoken.isStale) this.requestUpdate();
    });
  }

  /** Outside the document, tags do not report their changes. */
  #syncTags(): void {
    if (!this.isConnected) this.#tags.sync();
    syncShapes();
  }

  /** Brings the scene and the size up to date, for a caller that cannot wait for a frame. */
  #ready(): Stage | null {
    if (this.isConnected && !this.hasUpdated) this.performUpdate();
    this.#syncTags();
    this.#surface?.measure();
    return this.#surface && this.#stage;
  }

  /** From the window's pixels to the viewport. */
  #toClient(): Frame | null {
    return this.#ready()?.toClient(this.#window.isYDown) ?? null;
  }

  #assign(name: string, value: unknown): void {
    try {
      assignTrait(this.#window, name, value);
      this.#showError(name, null);
    } catch (error) {
      this.#showError(name, error);
    }
  }

  /** Shows an error until its source is mended, which passes `null`, or until the next press. */
  #showError(source: unknown, error: unknown): void {
    if (error === null && (!this.#error || this.#error.source !== source)) return;
    this.#error = error === null ? null : { source, message: emitError(this, error) };
    this.requestUpdate();
  }

  #emitEdits(): void {
    const components = [...this.#edited];
    if (components.length === 0) return;
    this.#edited.clear();
    this.#spoken.announceEdits(components);
    this.requestUpdate();
    for (const component of components) {
      const tag = tagsByComponent.get(component);
      emit(tag && this.contains(tag) ? tag : this, 'component-change', { component });
    }
  }
}
