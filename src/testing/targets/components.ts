/** A canvas, and the components and shape tags inside it. */

import type { CanvasElement } from '../../elements/index.js';
import {
  inverse,
  nested,
  type Component,
  type Container,
  type Label,
  type Line,
  type Viewport,
} from '../../enable/index.js';
import { invertMatrix, multiplyMatrices, transformPoint, type AffineMatrix, type Point } from '../../kiva/index.js';
import { checkUsable, disablerOf, isVisible } from '../dom/state.js';
import { elementsIn, lineageOf, originOf, viewOf } from '../dom/tree.js';
import { Disabled } from '../errors.js';
import { Index } from '../locations.js';
import { DisplayedText, Selected, SelectedIndices } from '../queries.js';
import { rule, type Rules } from '../target-registry.js';
import type { UIWrapper } from '../ui-wrapper.js';
import { pointsOver, wholePixel, type Aim, type AimOptions, type Control } from './control.js';
import { ElementControl, hasFocus, reach } from './element-control.js';
import { describeTarget, isCanvas, isComponent, isShapeTag } from './kinds.js';

/** The canvas that each component was last found in, since a scene can be shown in several. */
const canvases = new WeakMap<Component, WeakRef<CanvasElement>>();

function childrenOf(component: Component): readonly Component[] {
  const { components, component: shown } = component as Partial<Container & Viewport>;
  return components ?? (shown ? [shown] : []);
}

const sceneOf = (root: Component): Component[] => [root, ...childrenOf(root).flatMap(sceneOf)];

/** A component and all that are inside it, or those of a canvas. */
export function componentsIn(root: Component | CanvasElement): Component[] {
  const components = sceneOf(isCanvas(root) ? root.component : root);
  const canvas = isCanvas(root) ? new WeakRef(root) : canvases.get(root);
  if (canvas) for (const component of components) canvases.set(component, canvas);
  return components;
}

function canvasOf(component: Component): CanvasElement | undefined {
  const shows = (canvas?: CanvasElement) => canvas?.isConnected && sceneOf(canvas.component).includes(component);
  const last = canvases.get(component)?.deref();
  if (shows(last)) return last;
  return typeof document === 'undefined' ? undefined : elementsIn(document).filter(isCanvas).find(shows);
}

export function componentOf(target: unknown): Component | undefined {
  return isShapeTag(target) ? target.component : isComponent(target) ? target : undefined;
}

/** The matrix that takes 0,0 and the ends of the two axes' units to three points. */
function matrixThrough([x, y]: Point, across: Point, along: Point): AffineMatrix {
  return [across[0] - x, across[1] - y, along[0] - x, along[1] - y, x, y];
}

/** From a component's corner to its container. It uses only public methods, since a frame has its own copy of the library. */
function cornerMatrix(component: Component): AffineMatrix {
  const inContainer = (x: number, y: number) => {
    const point = component.getAbsoluteCoords(x, y);
    return component.container?.getRelativeCoords(point) ?? point;
  };
  return matrixThrough(inContainer(0, 0), inContainer(1, 0), inContainer(0, 1));
}

/** From the scene to the viewport of the test, through any zoom, pan and CSS transform. */
function sceneMatrix(canvas: CanvasElement, name: string): AffineMatrix {
  const [left, top] = originOf(viewOf(canvas));
  const [origin, across, down] = [0, 1, 2].map((axis) =>
    canvas.clientToScene(+(axis === 1) - left, +(axis === 2) - top),
  );
  const matrix = origin && across && down && invertMatrix(matrixThrough(origin, across, down));
  if (!matrix) throw new Disabled(name, 'hidden', 'the canvas has no area');
  return matrix;
}

export class CanvasControl extends ElementControl {
  constructor(private readonly canvas: CanvasElement) {
    super(canvas);
  }

  override aim(wrapper: UIWrapper, { at, purpose }: AimOptions = {}): Aim {
    const { canvas, name } = this;
    const { point } = super.aim(wrapper, { purpose });
    return reach(canvas, name, () => {
      const matrix = sceneMatrix(canvas, name);
      return [{ point: at ? wholePixel(transformPoint(matrix, at)) : point, matrix }];
    });
  }
}

export class ComponentControl implements Control {
  readonly #name: string;

  constructor(
    private readonly component: Component,
    private readonly target: unknown,
  ) {
    this.#name = describeTarget(target);
  }

  isVisible(): boolean {
    const canvas = this.#canvas();
    return canvas !== undefined && isVisible(canvas) && this.#inScene(canvas) !== null;
  }

  isEnabled(): boolean {
    const canvas = this.#canvas();
    return !canvas || !disablerOf(canvas);
  }

  /** Whether y runs down the screen in its canvas's scene. */
  isYDown(): boolean {
    const canvas = this.#usableCanvas(true);
    const [a, b, c, d] = sceneMatrix(canvas, this.#name);
    return a * d - b * c > 0;
  }

  /** @param mayCover Says what a press at `at` goes through. */
  aim(_: UIWrapper, { at, purpose }: AimOptions = {}, mayCover?: (hit: Component) => boolean): Aim {
    const { component } = this;
    const name = this.#name;
    const canvas = this.#usableCanvas(purpose === 'drop');
    const [left, top] = originOf(viewOf(canvas));
    const family = new Set(sceneOf(component));
    const hitAt = ({ point }: Aim) => canvas.componentAt(point[0] - left, point[1] - top);
    const isInView = ({ point: [x, y] }: Aim) => {
      const box = canvas.getBoundingClientRect();
      return x - left >= box.left && x - left < box.right && y - top >= box.top && y - top < box.bottom;
    };
    const aimsInView = () => {
      canvas.flush();
      const inScene = this.#inScene(canvas);
      if (!inScene) throw new Disabled(name, 'hidden', 'it, or a container around it, is not visible');
      const matrix = multiplyMatrices(sceneMatrix(canvas, name), inScene);
      const points = at ? [at] : this.#points();
      return points.map((point) => ({ point: wholePixel(transformPoint(matrix, point)), matrix })).filter(isInView);
    };
    // A person would pan to it.
    if (canvas.zoomable && aimsInView().length === 0) canvas.component.window?.reveal(component);
    return reach(canvas, name, () => {
      const aims = aimsInView();
      if (aims.length === 0) throw new Disabled(name, 'hidden', "it is outside the canvas's view");
      const hits = aims.map((aim) => hitAt(aim) ?? canvas.component);
      const where = (test: (hit: Component) => boolean) => aims.filter((_, index) => test(hits[index] as Component));
      // A point that was asked for may be off the shape, as a handle is, but not on something else.
      const isAround = (hit: Component) => at !== undefined && (sceneOf(hit).includes(component) || !!mayCover?.(hit));
      const free = [...where((hit) => hit === component), ...where((hit) => family.has(hit) || isAround(hit))];
      if (free.length === 0) throw new Disabled(name, 'covered', `a press there goes to ${describeTarget(hits[0])}`);
      return free;
    });
  }

  /** A press is what gives a component the keys. */
  async focus(wrapper: UIWrapper): Promise<void> {
    const canvas = this.#usableCanvas();
    if (hasFocus(canvas) && canvas.component.window?.focusOwner === this.component) return;
    await wrapper.driver.click(this.aim(wrapper).point, 'left', 1);
  }

  #canvas(): CanvasElement | undefined {
    return isShapeTag(this.target) ? lineageOf(this.target).find(isCanvas) : canvasOf(this.component);
  }

  #usableCanvas(mayBeDisabled = false): CanvasElement {
    const canvas = this.#canvas();
    if (!canvas) throw new Disabled(this.#name, 'hidden', 'no canvas in the page shows it');
    checkUsable(canvas, this.#name, { mayBeDisabled });
    return canvas;
  }

  /** To the scene from the component's corner, or `null` if it is not shown. */
  #inScene(canvas: CanvasElement): AffineMatrix | null {
    const { window } = canvas.component;
    const frame = window?.frameOf(this.component);
    if (!window || !frame) return null;
    return nested(nested(inverse(window.frame), frame), cornerMatrix(this.component));
  }

  /** Where to try. A thin line may pass between any points spread over its box, so its segments' middles follow. */
  #points(): Point[] {
    const { x, y, width, height } = this.component;
    const { points } = this.component as Partial<Pick<Line, 'points'>>;
    const corners = Array.isArray(points) ? (points as readonly Point[]) : [];
    const middles = corners.slice(1).map(([u, v], index): Point => {
      const [u0, v0] = corners[index] as Point;
      return [(u + u0) / 2 - x, (v + v0) / 2 - y];
    });
    return [...pointsOver(width, height), ...middles];
  }
}

const textOf = (target: unknown) => (componentOf(target) as Partial<Label> | undefined)?.text;
const hasText = (target: unknown): target is unknown => typeof textOf(target) === 'string';
const isContainer = (target: unknown): target is unknown => 'components' in (componentOf(target) ?? {});

export const componentRules: Rules = {
  interactions: [
    rule(hasText, DisplayedText, ({ target }) => textOf(target)),
    rule(isCanvas, DisplayedText, ({ target }) => {
      const labels = componentsIn(target).filter((each) => textOf(each) && target.component.window?.frameOf(each));
      return labels.map(textOf).join(' ');
    }),
    rule(isCanvas, Selected, ({ target }) => [...target.selection]),
    rule(isCanvas, SelectedIndices, ({ target }) => target.selection.map((each) => each.container?.indexOf(each) ?? 0)),
  ],
  locations: [
    rule(isCanvas, Index, ({ target }, { index }) => childrenOf(componentsIn(target)[0] as Component)[index]),
    rule(isContainer, Index, ({ target }, { index }) => childrenOf(componentOf(target) as Component)[index]),
  ],
};
