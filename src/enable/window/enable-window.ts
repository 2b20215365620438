import { CommandStack } from '../../commands/index.js';
import { type GraphicsContext, type Point, type Rect, type YAxis } from '../../kiva/index.js';
import {
  booleanTrait,
  enumTrait,
  eventTrait,
  finish,
  HasTraits,
  instanceListTrait,
  instanceTrait,
  nullable,
  numberTrait,
  stringTrait,
  type OptionsOf,
  type TraitChange,
} from '../../traits/index.js';
import { componentTrait, listComponents } from '../components/component-trait.js';
import { Component } from '../components/component.js';
import { EnableMouseEvent } from '../events/events.js';
import type { EventOfSuffix, EventSuffix } from '../events/handlers.js';
import { Interactor } from '../events/interactor.js';
import { grown, isEmpty, NOWHERE, rectOf } from '../geometry/extent.js';
import { extentOut, inverse, nested, pointIn, SAME_FRAME, type Frame } from '../geometry/frame.js';
import { NODE, REPAINTER } from '../scene/keys.js';
import { outerExtent } from '../scene/measuring.js';
import { namedWithin } from '../scene/named.js';
import { pick } from '../scene/picking.js';
import { sceneExtent } from '../scene/scene-extent.js';
import type { SceneNode, Viewer } from '../scene/scene-node.js';
import { reveal, viewTraits, zoomAbout, zoomToFit } from '../scene/view.js';
import { hintsOut, type Hints } from '../tools/hints.js';
import { FIT_MARGIN } from '../tools/view-tools.js';
import { Backdrop } from './backdrop.js';
import { exportDrawing, type DrawOptions } from './exporting.js';
import { Input } from './input.js';
import { selectionMarks, type SelectionMarks } from './marks.js';
import { isOpenAt, isUncut, placingsOf, showingsOf } from './placing.js';
import { sceneOnPage } from './rasters.js';
import { Repainter, type PaintOptions } from './repainter.js';
import { SelectionModel } from './selection-model.js';

const Base = HasTraits.with({
  ...viewTraits,
  /** The root of the scene. */
  component: componentTrait,
  /** The size in CSS pixels. */
  width: numberTrait(0, { minimum: 0 }),
  height: numberTrait(0, { minimum: 0 }),
  /** Device pixels to a CSS pixel. */
  pixelScale: numberTrait(1, { minimum: 1e-3 }),
  /** While it is false the scene holds no reference to the window, which can then be collected. */
  connected: booleanTrait(true),
  /**
   * Which way y grows in the scene, and in the window's pixels. Their origin is at the bottom left for `up`, and
   * at the top left for `down`. With `null` a scene keeps its own, which is `up` unless it was saved or shown otherwise.
   */
  yAxis: nullable(enumTrait<YAxis>(['up', 'down'])),
  /** Whether a person can pan and zoom. */
  zoomable: booleanTrait(),
  /** The grid that moving and resizing snap to, or 0 for none. */
  gridSize: numberTrait(0, { minimum: 0 }),
  /** Whether drags snap to guides, and the keyboard reaches what has no name. A canvas then also takes the keys that edit. */
  editable: booleanTrait(),
  /** How many components a person can select. */
  selectionMode: enumTrait(['extended', 'single', 'none']),
  /** Where command tools push, unless they have a stack of their own. */
  commandStack: instanceTrait(CommandStack, { create: () => new CommandStack() }),
  /** Offered the events that the scene leaves, in the scene's frame. */
  tools: instanceListTrait(Interactor),
  /** The component that keys go to. A press sets it. */
  focusOwner: componentTrait,
  /** The component whose text a person is editing. It is painted without that. */
  textInEdit: componentTrait,
  /** The CSS cursor and the tooltip to show now. */
  pointer: stringTrait(),
  tooltip: stringTrait(),
  /** Fired when `paint` has something to do, or the selection's marks have moved. */
  needsPaint: eventTrait(),
  /** Fired with a component that a gesture or a command has changed, added or removed. Other windows that show it follow. */
  edited: eventTrait<Component>(),
  /** Fired with an error from drawing or from layout. The rest of the scene is still shown. */
  failed: eventTrait<unknown>(),
  /** Fired with words for a screen reader. */
  announced: eventTrait<string>(),
});

const MOVES_THE_VIEW = /^(viewPosition|zoom|width|height|pixelScale|focusOwner|gridSize)$/;

/**
 * Shows a scene and gives it input, with no DOM: `<enable-canvas>` is a thin layer over one. Events reach
 * it as `event.window`, and a test or a worker can make its own.
 */
export class EnableWindow extends Base {
  /** @internal */
  readonly selectionModel: SelectionModel = new SelectionModel(this, () => {
    this.refreshGetters();
    this.#wantPaint();
  });

  /** Offered the keys and the clicks that the scene and the tools leave. @internal */
  editorInput: Interactor | null = null;
  /** Asked before a person adds or deletes components. @internal */
  allows: (change: 'adding' | 'deleting', components: readonly Component[]) => boolean = () => true;

  readonly #input = new Input(this);
  #hints: Hints | null = null;
  /** @internal */
  readonly [REPAINTER]: Repainter = new Repainter(() => this.invalidateDraw());
  readonly #viewer: Viewer = {
    window: this,
    node: null,
    changed: (whole) => (whole ? this.invalidateDraw() : this.#wantPaint()),
    damage: (extent, child) => {
      this[REPAINTER].invalidate(extent, child);
      this.#wantPaint();
    },
  };

  #attached: SceneNode | null = null;
  #named: readonly Component[] | null = null;
  #wantsPaint = false;
  #mustLayOut = false;
  #isPainting = false;
  /** The component of an `edited` that every window is being told of already. */
  #relayed: Component | null = null;

  constructor(options?: OptionsOf<typeof Base>) {
    super(options);
    this.#attach();
  }

  /** The selected components, in the order chosen. One that is removed or hidden drops out. */
  get selection(): readonly Component[] {
    return this.selectionModel.list;
  }

  set selection(components: readonly Component[]) {
    this.selectionModel.assign(listComponents('selection', [components]));
  }

  /** What gets all pointer events, wherever the pointer is. */
  get mouseOwner(): Interactor | null {
    return this.#input.mouseOwner;
  }

  /** Captures the pointer, or with `null` lets it go. Events then come in the frame of the one being handled. */
  setMouseOwner(owner: Interactor | null): void {
    this.#input.setMouseOwner(owner);
    if (!owner && this[REPAINTER].isHasty) this.#wantPaint();
  }

  /** Shows a CSS cursor until this is called with `null`. */
  setPointer(pointer: string | null): void {
    this.#input.heldPointer = pointer;
    this.pointer = pointer ?? '';
  }

  /** Gives the window an event, whose position is in CSS pixels from its origin. */
  dispatch<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void {
    this.update();
    Object.assign(event, { window: this, isRouted: true, offeredEarly: [] });
    event.within(this.frame, () => this.#input.dispatch(event, suffix));
  }

  /** The innermost component at a point in CSS pixels from the origin. A root container is not one. */
  componentAt(x: number, y: number): Component | null {
    const root = this.component?.[NODE];
    if (!root) return null;
    const found = pick(root, pointIn(this.frame, [x, y]), this.zoom);
    return found === root.component && root.contents ? null : found;
  }

  /** Multiplies the zoom, keeping in place a point in CSS pixels from the origin. The default is the centre. */
  zoomAbout(factor: number, point?: Point): void {
    zoomAbout(this, factor, point);
  }

  /** Zooms and pans to show everything, with a margin in CSS pixels. */
  zoomToFit(margin = FIT_MARGIN): void {
    this.update();
    zoomToFit(this, margin);
  }

  /** Pans the window, and any viewport on the way, as little as it takes to bring a component into view. */
  reveal(component: Component): void {
    const frame = this.revealInViewports(component);
    if (frame) reveal(this, extentOut(nested(frame, component[NODE].turn), outerExtent(component)), FIT_MARGIN);
  }

  /**
   * Pans the first viewports that show a component, unless others show all of it already, and gives its frame there.
   * @internal
   */
  revealInViewports(component: Component): Frame | null {
    const placings = placingsOf(this, [component]);
    const whole = placings.find(isUncut);
    if (whole) return whole.frame;
    let extent = extentOut(component[NODE].turn, outerExtent(component));
    for (const host of placings[0]?.through ?? []) {
      host.contents?.reveal?.(extent);
      extent = extentOut(host.innerFrame, extent);
    }
    return this.frameOf(component);
  }

  /** Has everything repainted. */
  invalidateDraw(): void {
    this[REPAINTER].invalidateAll();
    this.#wantPaint();
  }

  /** Runs the layouts that are due, or with `force` all of them. Painting and dispatching do this first. */
  update(force = false): void {
    // First, since a listener may change the scene.
    if (this.focusOwner && !this.frameOf(this.focusOwner)) this.focusOwner = null;
    this.refreshGetters();
    const { component } = this;
    try {
      if (component?.fitWindow && !component.container) this.#fit(component);
      const all = force || this.#mustLayOut;
      this.#mustLayOut = false;
      component?.doLayout(null, all);
    } catch (error) {
      this.fire('failed', error);
    }
    component?.[NODE].contents?.refresh();
  }

  /**
   * Repaints what has changed since the last call, and tells whether that was everything. It must be
   * given the same raster each time.
   */
  paint(gc: GraphicsContext, options: PaintOptions = {}): boolean {
    // What the update changes is painted now, so it need not ask for another paint.
    this.#wantsPaint = true;
    this.update();
    this.#wantsPaint = false;
    // A layout may have hidden something that was selected.
    this.refreshGetters();
    const scene = this.component && sceneOnPage(gc, this.component[NODE], this.frame, options.ink);
    this.#isPainting = true;
    try {
      return this[REPAINTER].paint(gc, scene, options);
    } finally {
      this.#isPainting = false;
    }
  }

  /** Exports to a context of any kind: it draws without the selection's marks, and without what is not `exportable`. */
  draw(gc: GraphicsContext, options: DrawOptions = {}): void {
    finish(exportDrawing(this, gc, options));
  }

  /** The rectangle around every visible component and its lines, with a margin, or `null` if there is none. */
  getSceneRect(margin = 0): Rect | null {
    this.update();
    const extent = this.component ? sceneExtent(this.component[NODE], SAME_FRAME, { withInk: true }) : NOWHERE;
    return isEmpty(extent) ? null : rectOf(grown(extent, margin));
  }

  /** @internal */
  get isYDown(): boolean {
    return this.component?.[NODE].isYDown ?? this.yAxis === 'down';
  }

  /** @internal */
  get isPainting(): boolean {
    return this.#isPainting;
  }

  /** @internal */
  get pansAtEdge(): boolean {
    return this.#input.pansAtEdge;
  }

  /**
   * How the scene lies in the window. The offset is whole device pixels, so a pan never changes how a
   * shape falls on them, and what was painted can be moved instead of painted again.
   * @internal
   */
  get frame(): Frame {
    const { zoom, viewPosition, pixelScale } = this;
    const offset = (value: number) => Math.round(-value * zoom * pixelScale) / pixelScale;
    return [zoom, 0, 0, zoom, offset(viewPosition[0]), offset(viewPosition[1])];
  }

  /**
   * How the frame that a component is positioned in lies in the window, or `null`. Of several places that show
   * it, this is the one that is open at a point, else the first.
   * @internal
   */
  frameOf(component: Component, at?: Point): Frame | null {
    const showings = showingsOf(this, component[NODE]);
    return ((at && showings.find((showing) => isOpenAt(showing, at))) ?? showings[0])?.frame ?? null;
  }

  /**
   * The visible components that have a name, bottom first. It is the same array until they change.
   * @internal
   */
  get namedComponents(): readonly Component[] {
    const also = this.editable ? (component: Component) => this.selectionModel.isSelectable(component) : undefined;
    return (this.#named ??= this.component ? namedWithin(this.component[NODE], also) : []);
  }

  /** @internal */
  get marks(): SelectionMarks {
    return selectionMarks(this, this.#input.selectionTool.band, this.#hints);
  }

  /**
   * Shows a tool's hints, which are in the frame of a container's children, until the next event that no tool has captured.
   * @internal
   */
  showHints(container: Component | null, hints?: Hints): void {
    const frame = container && this.frameOf(container);
    if (!frame && !this.#hints) return;
    this.#hints =
      frame && hintsOut(nested(nested(inverse(this.frame), frame), container[NODE].innerFrame), hints ?? {});
    this.#wantPaint();
  }

  /** Selects what a person has just made, and gives the keys to the first. @internal */
  choose(components: readonly Component[]): void {
    this.selectionModel.choose(components.filter((component) => this.selectionModel.isSelectable(component)));
    this.focusOwner = components[0] ?? null;
  }

  /** Selects as a click that no tool took would. @internal */
  clickToSelect(event: EnableMouseEvent): void {
    this.#input.selectionTool.click(event);
  }

  /**
   * A drag tells which components it moves when it starts, and `null` when it ends.
   * @internal
   */
  setMoving(components: readonly Component[] | null): void {
    this[REPAINTER].setBackdrop(components && new Backdrop(this.component, components));
    this.#wantPaint();
  }

  /** @internal */
  restructured(): void {
    this.#named = null;
    this.selectionModel.restructured();
    this.#wantPaint();
  }

  /**
   * Fires `edited` on this window alone.
   * @internal
   */
  tellEdited(component: Component): void {
    this.#relayed = component;
    this.fire('edited', component);
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name === 'component' || name === 'connected') this.#attach();
    else if (name === 'yAxis') this.component?.[NODE].setYDown(this.yAxis === 'down');
    else if (name === 'edited') this.#relay(change.new);
    else if (name === 'editable') this.restructured();
    else if (name === 'textInEdit')
      for (const each of [change.old, change.new]) (each as Component | null)?.invalidateDraw();
    else if (MOVES_THE_VIEW.test(name)) this.#wantPaint();
  }

  #relay(edited: unknown): void {
    const isRelayed = this.#relayed === edited;
    this.#relayed = null;
    if (isRelayed || !(edited instanceof Component)) return;
    for (const window of edited[NODE].windows()) if (window !== this) window.tellEdited(edited);
  }

  /** A root fills the first window that shows it. If each had its way, they would repaint in turn for ever. */
  #fit(root: Component): void {
    const windows = [...root[NODE].windows(), this];
    const first = windows.find(({ component, width, height }) => component === root && width * height > 0);
    if (first)
      root.batch(() => Object.assign(root, { outerPosition: [0, 0], outerBounds: [first.width, first.height] }));
  }

  #attach(): void {
    const [before, { component }] = [this.#attached, this];
    const node = (this.connected && component?.[NODE]) || null;
    if (before && before !== node) {
      if (this.mouseOwner) this.#input.dispatch(new EnableMouseEvent({ window: this }), 'mouseCancel');
      before.component.cleanup(this);
      before.removeViewer(this.#viewer);
      // Another window may be the first now.
      before.changed(false);
      // A whole picture stands in for the next scene's, so that loading one does not flash.
      if (node && before.contents?.nodes.length !== 0) this[REPAINTER].replaceScene();
      else this[REPAINTER].release();
    }
    if (node !== before) node?.addViewer(this.#viewer);
    if (this.yAxis) component?.[NODE].setYDown(this.yAxis === 'down');
    // Fonts may have arrived while the scene was not shown.
    this.#mustLayOut = true;
    this.#attached = node;
    if (component?.width === 0 && component.height === 0) component.fitWindow ??= true;
    this.restructured();
    this.invalidateDraw();
  }

  #wantPaint(): void {
    if (this.#wantsPaint) return;
    this.#wantsPaint = true;
    this.fire('needsPaint');
  }
}
