import { translationMatrix, type GraphicsContext, type Point, type Rect } from '../../kiva/index.js';
import {
  booleanTrait,
  colorTrait,
  enumTrait,
  instanceListTrait,
  instanceTrait,
  listTrait,
  nullable,
  numberTrait,
  stringTrait,
  traitsOf,
  type Color,
  type ColorLike,
  type OptionsOf,
  type TraitChange,
  type TraitObserver,
} from '../../traits/index.js';
import type { EventOfSuffix, EventSuffix } from '../events/handlers.js';
import { Interactor } from '../events/interactor.js';
import { extentOf, grown, rectOf } from '../geometry/extent.js';
import { extentOut, nested, pointIn, pointOut, type Frame } from '../geometry/frame.js';
import { NAMED_PORTS, type NamedPorts } from '../geometry/ports.js';
import { drawDirectly } from '../scene/drawing.js';
import { LATE_TRAITS, NODE, OPACITY, PEEK, PLAIN } from '../scene/keys.js';
import { LAYERS, type RenderMode } from '../scene/layers.js';
import { INK_SLACK } from '../scene/scene-extent.js';
import { SceneNode } from '../scene/scene-node.js';
import type { EnableWindow } from '../window/enable-window.js';
import { AbstractOverlay } from './abstract-overlay.js';
import { AnchoredBox } from './anchored-box.js';
import type { Container } from './containers/container.js';
import type { GeometryOptions } from './coordinate-box.js';
import { paintBackground, paintBorder } from './decorations.js';
import { adoptOverlays, adoptTools, offerTo } from './helpers.js';
import { paintSelectBox } from './select-box.js';

const OPACITY_TRAIT = numberTrait(1, { minimum: 0, maximum: 1 });

const Base = AnchoredBox.with({
  /** A hidden component is not drawn and gets no events. */
  visible: booleanTrait(true),
  /** Whether a click or a rubber band selects it. With `null`, all do but containers that cannot be dragged. */
  selectable: nullable(booleanTrait()),
  /** Whether a press makes it the component that keys go to. */
  acceptsFocus: booleanTrait(true),
  /** The CSS cursor over it. */
  pointer: stringTrait(),
  tooltip: stringTrait(),
  /** Whether, as a root, it fills the first window that shows it. With `null`, it does if it has no size. */
  fitWindow: nullable(booleanTrait()),

  /** Turns it about the centre of its inner box: degrees, counter-clockwise on the screen. `rect` stays unturned. */
  rotateAngle: numberTrait(),
  /** Fades it, and all inside it, as one picture. At 0 it still takes events. A subclass's own `opacity` fades nothing. */
  opacity: OPACITY_TRAIT,
  /** With `false`, the widths and dashes of its lines are in CSS pixels, whatever the zoom. */
  strokeScales: booleanTrait(true),
  /** With `false`, it is on the screen but not in an export. */
  exportable: booleanTrait(true),
  /** The ports that a `ConnectTool` offers, by name. With `null`, those are the middles of its sides. */
  namedPorts: NAMED_PORTS,

  bgcolor: colorTrait('transparent'),
  /** Whether the background covers the padding too. */
  fillPadding: booleanTrait(),
  /** With `null`, the text colour of the canvas. */
  borderColor: nullable(colorTrait()),
  borderDash: listTrait(numberTrait(0, { minimum: 0 })),
  /** How far outside the outer box the component may draw. Anything further may be left on screen. */
  inkMargin: numberTrait(INK_SLACK, { minimum: 0 }),

  /** The layers to draw, in order. A container draws one layer of all its children before the next. */
  drawOrder: listTrait(enumTrait(LAYERS), LAYERS),
  /** Whether all the component's layers are drawn together, in its container's layer `drawLayer`. */
  unifiedDraw: booleanTrait(),
  drawLayer: enumTrait(LAYERS, 'mainlayer'),
  /** Whether to keep its pixels until it changes. This implies `unifiedDraw`. */
  useBackbuffer: booleanTrait(),

  /** Drawn over the component, and offered events before it. */
  overlays: instanceListTrait<AbstractOverlay>(() => AbstractOverlay),
  /** Drawn under the component, and offered events after it. */
  underlays: instanceListTrait<AbstractOverlay>(() => AbstractOverlay),
  /** Offered events last, in order. */
  tools: instanceListTrait(Interactor),
  /** Offered events first. */
  activeTool: instanceTrait(Interactor),
  /** If set, the only one offered events. */
  controller: instanceTrait(Interactor),
});

export type ComponentOptions = OptionsOf<typeof Base> & GeometryOptions;

export interface Component {
  get bgcolor(): Color;
  set bgcolor(value: ColorLike);
  get borderColor(): Color | null;
  set borderColor(value: ColorLike | null);
  get namedPorts(): NamedPorts | null;
  set namedPorts(value: NamedPorts | string | null);
}

/**
 * Something in a scene: it has a place, draws itself and takes events. It repaints by itself when one
 * of its traits changes, those of subclasses included.
 *
 * @example
 * class Dial extends Component.with({ angle: numberTrait() }) {
 *   override drawMainlayer(gc: GraphicsContext): void {
 *     gc.translateCtm(this.x + this.width / 2, this.y + this.height / 2);
 *     gc.rotateCtm(this.angle);
 *     gc.lines([[0, 0], [this.width / 2, 0]]);
 *     gc.strokePath();
 *   }
 * }
 */
export class Component extends Base {
  /** The class's name, stated so that it survives minifying. A subclass may state its own. */
  static readonly className: string = 'Component';

  /** @internal */
  readonly [NODE]: SceneNode = new SceneNode(this);

  constructor(options?: ComponentOptions) {
    super(options);
    adoptOverlays(this);
    adoptTools(this);
  }

  /** The container that holds this component. */
  get container(): Container | null {
    return this[NODE].parent?.container ?? null;
  }

  /** The window that shows this component, or the first of several. */
  get window(): EnableWindow | null {
    return this[NODE].windows()[0] ?? null;
  }

  /** Where a point, given from this component's corner, is in the frame of its outermost container, after every turn. */
  getAbsoluteCoords(...coords: Point | [Point]): Point {
    return pointOut(absoluteFrame(this), coords.length === 1 ? coords[0] : coords);
  }

  /** The reverse of `getAbsoluteCoords`. */
  getRelativeCoords(...coords: Point | [Point]): Point {
    return pointIn(absoluteFrame(this), coords.length === 1 ? coords[0] : coords);
  }

  /**
   * Offers an event to the active tool, the overlays from the top, the component (a container's children
   * first), the underlays from the top, and the tools, until one handles it.
   */
  override dispatch<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void {
    if (!this.visible) return;
    const { turn } = this[NODE];
    const offer = (receivers: readonly (Interactor | null)[]) => {
      for (const receiver of receivers) if (receiver) offerTo(receiver, turn, event, suffix);
    };
    const { activeTool, controller } = this;
    if (controller) {
      offer([controller]);
      return;
    }
    offer([activeTool, ...this.peek('overlays').toReversed()]);
    event.within(turn, () => {
      if (!event.handled) this[NODE].contents?.dispatch(event, suffix);
      if (!event.handled) super.dispatch(event, suffix);
    });
    offer([...this.peek('underlays').toReversed(), ...this.peek('tools').filter((tool) => tool !== activeTool)]);
  }

  /**
   * Draws every layer, in the frame of the container. A scene whose y is down is drawn from the top of the page.
   *
   * @param viewBounds If given, what lies outside this rectangle may be left out.
   */
  draw(gc: GraphicsContext, viewBounds: Rect | null = null, mode: RenderMode = 'normal'): void {
    drawDirectly(this[NODE], gc, viewBounds, mode);
  }

  /** Draws the first layer. The graphics state is restored after this and each other step. */
  drawBackground(gc: GraphicsContext, viewBounds: Rect | null, mode: RenderMode): void {
    if (mode !== 'overlay') paintBackground(gc, this);
  }

  /** Draws the component itself. Fill and stroke start as the text colour of the canvas. */
  drawMainlayer(gc: GraphicsContext, viewBounds: Rect | null, mode: RenderMode): void;
  drawMainlayer(): void {
    // For subclasses.
  }

  drawBorder(gc: GraphicsContext, viewBounds: Rect | null, mode: RenderMode): void;
  drawBorder(gc: GraphicsContext): void {
    if (this.borderVisible) paintBorder(gc, this);
  }

  /** Draws a dashed box over one of `bgcolor`, with a square marker at each corner and edge. */
  drawSelectBox(
    gc: GraphicsContext,
    position: Point,
    bounds: Point,
    width: number,
    dash: readonly number[] | null,
    inset: number,
    color: ColorLike,
    bgcolor: ColorLike,
    markerSize: number,
  ): void {
    const rect = rectOf(grown(extentOf([...position, ...bounds]), -inset));
    paintSelectBox(gc, rect, { width, dash, color, bgcolor, markerSize });
  }

  /**
   * Has the component repainted, and drops its back buffer. Call it when its looks depend on something
   * that is not one of its traits.
   *
   * @param damagedRegions Only these rectangles, in the frame that it draws in.
   * @param selfRelative Whether the rectangles are from the component's own corner instead.
   */
  invalidateDraw(damagedRegions: readonly Rect[] | null = null, selfRelative = false): void {
    if (!damagedRegions) this[NODE].changed();
    const frame = selfRelative ? translationMatrix(this.x, this.y) : null;
    for (const rect of damagedRegions ?? []) this[NODE].damage(extentOut(frame, extentOf(rect)));
  }

  /** Enable's name for `invalidateDraw()`, which here always schedules a repaint. */
  requestRedraw(): void {
    this.invalidateDraw();
  }

  /** Enable's name for `invalidateDraw()`. */
  invalidateAndRedraw(): void {
    this.invalidateDraw();
  }

  /** The outer size that the component would like: its own, less what `resizable` leaves to its container. */
  getPreferredSize(): Point {
    const { resizable } = this;
    return (
      this.fixedPreferredSize ?? [
        resizable.includes('h') ? this.hpadding : this.outerWidth,
        resizable.includes('v') ? this.vpadding : this.outerHeight,
      ]
    );
  }

  /**
   * Lays out the component and what is inside it, where that is due. A window calls it before painting.
   *
   * @param size The bounds to take first. A length of 0 keeps the present one.
   * @param force Whether to lay out even what has not changed.
   */
  doLayout(size: Point | null = null, force = false): void {
    if (size) this.bounds = [size[0] || this.width, size[1] || this.height];
    this[NODE].layOut(force);
  }

  /** Has `performLayout` run before the next paint. A change of size does so by itself. */
  invalidateLayout(): void {
    this[NODE].invalidateLayout();
  }

  /** Arranges what is inside the component to suit its bounds. Override it; call `doLayout`. */
  performLayout?(): void;

  /** Called when a window stops showing the component, to drop buffers and timers. It may be shown again. */
  override cleanup(window: EnableWindow): void {
    this[NODE].buffer = null;
    this[NODE].contents?.cleanup(window);
    const helpers = [this.activeTool, this.controller, ...this.peek('tools'), ...this[NODE].allOverlays()];
    for (const helper of new Set(helpers)) helper?.cleanup(window);
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name === 'overlays' || name === 'underlays') adoptOverlays(this, change.old as AbstractOverlay[]);
    if (name === 'tools') adoptTools(this);
    this[NODE].traitChanged(name);
  }

  /**
   * A subclass that declares an `opacity` of its own applies it in its own way.
   * @internal
   */
  get [OPACITY](): number {
    const { opacity } = this;
    if (opacity === 1 || Object.hasOwn(this, 'opacity')) return 1;
    return traitsOf(this).get('opacity') === OPACITY_TRAIT ? opacity : 1;
  }

  /**
   * Observing turns each field that has a trait's name into an assignment. One of a late trait is hidden from that.
   * @internal
   */
  override observe(path: string, observer: TraitObserver<never>): () => void {
    for (const name of this[LATE_TRAITS])
      if (Object.hasOwn(this, name)) Object.defineProperty(this, name, { enumerable: false });
    return super.observe(path as '*', observer as TraitObserver);
  }

  /** @internal */
  get [LATE_TRAITS](): readonly string[] {
    return ['opacity'];
  }

  /** @internal */
  get [PLAIN](): Component {
    return Component.prototype;
  }

  /**
   * `peek`, for the rest of this folder.
   * @internal
   */
  [PEEK]<Name extends keyof this & string>(name: Name): this[Name] {
    return this.peek(name);
  }
}

function absoluteFrame({ container, [NODE]: node }: Component): Frame {
  return container ? nested(absoluteFrame(container), node.cornerFrame) : node.cornerFrame;
}
