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
import { emitError, type Listen } from '../shared/events.js';
import { createPlacedRoot } from '../shared/placed-styles.js';
import { StackController } from '../shared/stack-controller.js';
import { theme } from '../shared/theme.js';
import { assignTrait } from './assign-trait.js';
import { CanvasEditor } from './canvas-editor.js';
import { canvasStyles } from './canvas-styles.js';
import { CanvasWindow } from './canvas-window.js';
import { listenForDrops } from './drop-input.js';
import { EdgePan } from './edge-pan.js';
import type { CanvasExportFormat, CanvasExportOptions } from './export.js';
import type { InputHost } from './input-host.js';
import { listenForKeys } from './key-input.js';
import { showMarks } from './marks.js';
import { PointerInput } from './pointer-input.js';
import { ShapeTree, syncShapes } from './shape-tree.js';
import { SpokenScene } from './spoken-scene.js';
import { Stage } from './stage.js';
import { Surface } from './surface.js';
import { TextBox } from './text-box.js';
import { WindowEvents, type CanvasEvents } from './window-events.js';
import { WindowSettingsElement } from './window-settings-element.js';

/**
 * An interactive scene, made of the shape tags inside it or of the `component` that it is given.
 *
 * @tag enable-canvas
 * @fires component-change - Once for each component that a gesture, a command, an undo or a redo changed.
 *   It comes from the component's tag if it has one.
 * @fires selection-change - After the selection changes.
 * @fires view-change - After a pan or a zoom, whether by a person or from code.
 * @fires adding - Before a person draws, connects, pastes, duplicates or groups. Cancel it to refuse the `components`.
 * @fires deleting - Before a person deletes, cuts or ungroups. Cancel it to keep the `components`.
 * @fires text-paste - A person has pasted a `text` that is not a scene.
 * @fires error - A component could not be drawn or laid out, or a property was refused.
 * @csspart stage - The box that has the focus.
 * @csspart canvas - The raster.
 * @csspart grid - The lines of the grid, an SVG path.
 * @csspart selection - The outlines of the selection, an SVG path.
 * @csspart trace - The glow along the selected lines, an SVG path.
 * @csspart handles - The resize handles, an SVG path.
 * @csspart rotate-handle - The handles that turn, with their stems, an SVG path.
 * @csspart points - The handles of a shape's points, and of a connector's ends and bends, an SVG path.
 * @csspart gaps - The handles that add a point or a bend, an SVG path.
 * @csspart ports - The ports that a connector can be drawn from or to, an SVG path.
 * @csspart current - The port or the point that is in use, an SVG path.
 * @csspart sketch - The outline of what is being drawn, an SVG path.
 * @csspart guides - The lines that a drag has snapped to, an SVG path.
 * @csspart text-box - The `<textarea>` that edits a text in place.
 * @csspart band - The rubber band, an SVG path.
 * @csspart focus - The ring around the component that keys go to, an SVG path.
 * @csspart error - The message of an error.
 * @cssprop --pyface-canvas-background - The colour behind the scene.
 * @cssprop --pyface-guide-color - The colour of the guides.
 * @cssprop --pyface-grid-color - The colour of the grid.
 */
export class CanvasElement extends WindowSettingsElement {
  /** @internal */
  static override properties: PropertyDeclarations = {
    component: { attribute: false },
    commandStack: { attribute: false },
    selection: { attribute: false },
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
      if (suffix.endsWith('Down')) {
        this.#showError(this.#error?.source, null);
        this.#textBox.commit();
      }
      this.#window.dispatch(event, suffix);
      this.#events.flush();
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
  readonly #events: WindowEvents;
  readonly #editor: CanvasEditor;
  readonly #textBox: TextBox;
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
    this.#events = new WindowEvents(this, window, this.#spoken);
    this.#editor = new CanvasEditor(this, window);
    this.#textBox = new TextBox(window, () => this.#ready());
    window.component = this.#tagRoot;
    window.observe('failed', (change) => this.#showError(window, change.new));
    window.observe('pointer', () => this.#stage?.element.style.setProperty('cursor', window.pointer));
    window.observe('tooltip', () => this.requestUpdate());
  }

  /** The root of the scene. Until one is set, and after setting `null`, it is a container of the tags' components. */
  get component(): Component {
    this.#syncTags();
    return this.#window.component ?? this.#tagRoot;
  }

  set component(component: Component | null | undefined) {
    this.assignToWindow('component', component ?? this.#tagRoot);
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
    this.assignToWindow('selection', components ?? []);
  }

  /** Cut, copy, paste, delete, duplicate, group, ungroup and text editing, for your own buttons. */
  get editor(): CanvasEditor {
    return this.#editor;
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

  /** Paints all that is pending now, instead of at the next frame or, in a slow scene, over several. */
  flush(): void {
    this.#ready();
    this.#surface?.flush();
  }

  /** Resolves once the picture is whole and exact, without holding the page as `flush()` would. It waits for a gesture to end. */
  async whenPainted(): Promise<void> {
    await this.updateComplete;
    await this.#surface?.whenPainted();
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
    this.#editor.listen(this.editable);
    this.#start();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#textBox.commit();
    this.#editor.listen(false);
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
    if (!changed.has('editable') && !changed.has('disabled')) return;
    this.#editor.listen(this.editable && this.isConnected);
    if (changed.get('editable') === true || disabled) this.#textBox.commit();
  }

  #start(): void {
    const stage = this.#stage;
    if (!stage || this.#surface || !this.isConnected) return;
    this.#surface = new Surface(stage, this.#window, () => {
      showMarks(stage, this.#window, this.showGrid);
      this.#textBox.place();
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

  /** @internal */
  protected sceneWindow(): EnableWindow {
    return this.#window;
  }

  /** @internal */
  protected assignToWindow(name: string, value: unknown): void {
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
}
