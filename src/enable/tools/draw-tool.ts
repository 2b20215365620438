import type { Point } from '../../kiva/index.js';
import {
  booleanTrait,
  Color,
  describeValue,
  Font,
  functionTrait,
  type Trait,
  type TraitChange,
} from '../../traits/index.js';
import type { Component } from '../components/component.js';
import { Container } from '../components/containers/container.js';
import { EnableKeyEvent, EnableMouseEvent, type EnableEvent } from '../events/events.js';
import type { EventOfSuffix, EventSuffix } from '../events/handlers.js';
import { pressedInto, snapped, tidy } from '../geometry/extent.js';
import { extentOut, nested, pointIn } from '../geometry/frame.js';
import { distance, plus, simplified } from '../geometry/vectors.js';
import { canvasLabels } from '../messages/labels.js';
import { NODE, PEEK, STARTS_BY_KEY } from '../scene/keys.js';
import { reveal } from '../scene/view.js';
import type { EnableWindow } from '../window/enable-window.js';
import { arrowMove, isPlainKey } from './arrow-keys.js';
import { constrained, DRAWN_SHAPES, drawnShape, sketchOf, type DrawnShape } from './drawn-shapes.js';
import { servesChildren } from './edit-tool.js';
import { addTools, EDIT_KINDS } from './standard-tools.js';
import { StepTool } from './step-tool.js';

const SHAPE: Trait<DrawnShape> = {
  kind: 'shape',
  accepts: `${DRAWN_SHAPES.map(describeValue).join(', ')} or a function`,
  defaultValue: 'box',
  coerce: (value) =>
    typeof value === 'function' ? (value as DrawnShape) : DRAWN_SHAPES.find((name) => name === value),
};

/** A colour or a font is kept as its text, so that shapes do not share one and the tool can be saved. */
const SHAPE_OPTIONS: Trait<Readonly<Record<string, unknown>>> = {
  kind: 'options',
  accepts: 'an object of options',
  defaultValue: Object.freeze({}),
  coerce(value) {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
    const plain = (option: unknown) => (option instanceof Color || option instanceof Font ? option.toString() : option);
    return Object.freeze(Object.fromEntries(Object.entries(value).map(([name, option]) => [name, plain(option)])));
  },
};

/** In CSS pixels: how near a polygon's first or last point a click is on it, and how far smoothing may move a line. */
const REACH = { mouse: 6, pen: 8, touch: 14 };
const SMOOTHING = 0.75;
/** How far an arrow key moves the cursor where there is no grid, in CSS pixels. */
const KEY_STEP = 10;

/**
 * Draws new shapes in a container. As its `activeTool` it draws anywhere, and among its `tools` only where no other
 * tool takes the press. A polygon is drawn click by click, and the rest by one drag.
 *
 * @example
 * sheet.activeTool = new DrawTool(sheet, { shape: 'ellipse', shapeOptions: { stroke: 'red' } });
 */
export class DrawTool extends StepTool.with({
  shape: SHAPE,
  /** Given to the constructor of each built-in shape. */
  shapeOptions: SHAPE_OPTIONS,
  /** Called with each shape, once it has been added. */
  onDraw: functionTrait<(shape: Component) => void>(),
  /** Whether drawing, and then moving and resizing, stop at the edges of the container. */
  keepInside: booleanTrait(),
  autoPan: booleanTrait(true),
}) {
  /** @internal */
  readonly [STARTS_BY_KEY] = true;

  /** The points that have been put, and the one that is still moving, in the frame of the container's children. */
  #points: Point[] = [];
  #cursor: Point | null = null;
  /** Where the keys last left the cursor. If the pointer has moved it since, Enter finishes at once. */
  #keyCursor: Point | null = null;
  #window: EnableWindow | null = null;
  /** Whether it has kept the pointer and the keys between clicks or key presses. */
  #isOpen = false;

  override dispatch<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void {
    if (this.#isOpen) this.#whileOpen(event, suffix);
    else super.dispatch(event, suffix);
  }

  override cleanup(window: EnableWindow): void {
    super.cleanup(window);
    if (this.#window === window) this.dragCancel();
  }

  /** @internal */
  override isDraggable(): boolean {
    return this.component instanceof Container;
  }

  /** @internal */
  override normalMouseMove(event: EnableMouseEvent): void {
    if (this.component?.activeTool === this) event.pointer ??= 'crosshair';
  }

  /** Enter starts a shape in the middle of the view. @internal */
  override normalKeyPressed(event: EnableKeyEvent): void {
    const [{ window, target }, sheet] = [event, this.component];
    const frame = sheet && window?.frameOf(sheet);
    if (event.key !== 'Enter' || !isPlainKey(event) || !frame || !window || this.#points.length > 0) return;
    if (target && target !== sheet && sheet.activeTool !== this) return;
    this.#open(window);
    this.#moveCursor(pointIn(nested(frame, sheet[NODE].innerFrame), [window.width / 2, window.height / 2]));
    event.handled = true;
  }

  /** @internal */
  override dragPress(event: EnableMouseEvent): void {
    [this.#window, this.#points] = [event.window, []];
    this.#points = [this.#pointOf(event)];
  }

  /** @internal */
  override dragging(event: EnableMouseEvent): void {
    this.#cursor = this.#pointOf(event);
    if (this.shape === 'freehand') this.#points.push(this.#cursor);
    this.#show();
  }

  /** @internal */
  override dragEnd(event: EnableMouseEvent): void {
    if (this.shape === 'freehand') this.#points = simplified(this.#points, SMOOTHING / event.scale);
    else this.#points.push(this.#pointOf(event));
    if (this.shape === 'polygon') this.#open(event.window);
    else this.#finish();
  }

  /** A click starts a polygon. For any other shape, it selects as it would with no tool. @internal */
  override dragClick(event: EnableMouseEvent): void {
    if (this.shape === 'polygon') {
      this.#open(event.window);
      return;
    }
    this.dragCancel();
    event.window?.clickToSelect(event);
  }

  /** @internal */
  override dragCancel(): void {
    const window = this.#window;
    if (this.#isOpen && window?.mouseOwner === this) window.setMouseOwner(null);
    [this.#points, this.#cursor, this.#window, this.#isOpen] = [[], null, null, false];
    window?.showHints(null);
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (this.#isOpen && ['shape', 'enabled', 'component'].includes(name)) this.dragCancel();
  }

  #open(window: EnableWindow | null): void {
    [this.#window, this.#isOpen] = [window, true];
    window?.setMouseOwner(this);
    this.#show();
  }

  #whileOpen(event: EnableEvent, suffix: EventSuffix): void {
    const sheet = this.component;
    if (suffix === 'mouseCancel' || !sheet || (sheet.activeTool !== this && !sheet[PEEK]('tools').includes(this))) {
      this.dragCancel();
    } else if (event instanceof EnableKeyEvent) {
      if (suffix === 'keyPressed') this.#onKey(event, sheet);
      event.handled = true;
    } else if (event instanceof EnableMouseEvent && /^left|Move$/.test(suffix)) {
      this.#onPointer(event, suffix);
      event.handled = true;
    }
  }

  #onPointer(event: EnableMouseEvent, suffix: EventSuffix): void {
    const [point, points] = [(this.#cursor = this.#pointOf(event)), this.#points];
    const isOn = (other: Point | undefined) =>
      other && distance(other, point) * event.scale <= REACH[event.pointerType];
    // A finger has no double click, so its second tap on the last point finishes.
    const closes = points.length > 2 && (isOn(points[0]) || (isOn(points.at(-1)) && event.pointerType === 'touch'));
    if (suffix === 'leftDclick' || (suffix === 'leftUp' && closes)) this.#finish();
    else if (suffix === 'leftUp' && !isOn(points.at(-1))) this.#put(point);
    else this.#show();
  }

  #onKey(event: EnableKeyEvent, sheet: Component): void {
    const [{ key, window }, cursor, last] = [event, this.#cursor ?? this.#points.at(-1), this.#points.at(-1)];
    const move = arrowMove(event, sheet, (window?.gridSize ?? 0) || KEY_STEP / (window?.zoom ?? 1));
    if (key === 'Escape' || !cursor) this.dragCancel();
    else if (move) this.#moveCursor(plus(cursor, move));
    else if (key === 'Backspace' || key === 'Delete') this.#points.pop();
    else if (key === 'Enter' && last && (distance(last, cursor) === 0 || this.#cursor !== this.#keyCursor))
      this.#finish();
    else if (key === 'Enter' || key === ' ') this.#put(cursor);
    this.#show();
  }

  #moveCursor(point: Point): void {
    const [[x, y], window, sheet] = [
      (this.#cursor = this.#keyCursor = this.#placed(point)),
      this.#window,
      this.component,
    ];
    const frame = sheet && window?.frameOf(sheet);
    if (frame && window?.zoomable)
      reveal(window, extentOut(nested(frame, sheet[NODE].innerFrame), [x, y, x, y]), 2 * KEY_STEP);
    window?.fire('announced', canvasLabels.drawingAt(Math.round(x), Math.round(y)));
    this.#show();
  }

  #put(point: Point): void {
    this.#points.push(point);
    if (this.#points.length === 2 && this.shape !== 'polygon' && this.shape !== 'freehand') this.#finish();
    else this.#show();
  }

  #pointOf(event: EnableMouseEvent): Point {
    const [point, last] = [this.component ? event.positionIn(this.component) : ([0, 0] as const), this.#points.at(-1)];
    return this.#placed(
      event.shiftDown && last && this.shape !== 'freehand' ? constrained(this.shape, last, point) : point,
    );
  }

  #placed(point: Point): Point {
    const grid = this.shape === 'freehand' ? 0 : (this.#window?.gridSize ?? 0);
    const [x, y] = [tidy(snapped(point[0], grid)), tidy(snapped(point[1], grid))];
    const [width, height] = this.component?.bounds ?? [0, 0];
    const [left, bottom] =
      this.keepInside && width * height > 0 ? pressedInto([x, y, x, y], [0, 0, width, height]) : [x, y];
    return [left, bottom];
  }

  #show(): void {
    const [sheet, points] = [this.component, [...this.#points, ...(this.#cursor ? [this.#cursor] : [])]];
    if (!(sheet instanceof Container) || points.length === 0) return;
    const dots = this.#isOpen ? { ports: this.#points, current: this.#cursor } : {};
    this.#window?.showHints(sheet, { sketch: sketchOf(this.shape, points), ...dots });
  }

  #finish(): void {
    const [sheet, points, window] = [this.component, this.#points, this.#window];
    this.dragCancel();
    const shape = drawnShape(this.shape, points, this.shapeOptions);
    if (!shape || !(sheet instanceof Container)) return;
    if (shape[PEEK]('tools').length === 0 && !servesChildren(sheet, 'move'))
      addTools(shape, EDIT_KINDS, this.keepInside);
    if (this.pushNew(sheet, shape, window)) this.onDraw?.(shape);
  }
}
