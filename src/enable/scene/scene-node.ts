/**
 * A component's place in the tree, and how its changes travel.
 *
 * A change only marks the node and its ancestors. Before a paint or a hit test, `refresh` walks down the
 * marks, measures what changed, and sends the old and new extents back up as damage. So a component
 * that changes ten times in a frame is measured once, and one that does not change costs nothing.
 *
 * A component's own frame is that of its container, turned by its `rotateAngle` about its centre. There its `rect`
 * is its box, so a component, and its contents, need know nothing of the turn.
 */

import { translationMatrix, type Point } from '../../kiva/index.js';
import type { Work } from '../../traits/index.js';
import type { AbstractOverlay } from '../components/abstract-overlay.js';
import type { Component } from '../components/component.js';
import type { EventOfSuffix, EventSuffix } from '../events/handlers.js';
import { centerOf, type Extent } from '../geometry/extent.js';
import { extentOut, nested, SAME_FRAME, turnAbout, type Frame } from '../geometry/frame.js';
import { SPOKEN } from '../messages/component-name.js';
import type { EnableWindow } from '../window/enable-window.js';
import type { BackBuffer } from './back-buffer.js';
import { textBlocks } from './captions.js';
import type { Children } from './children.js';
import { CAPTION } from './keys.js';
import type { DrawLayer } from './layers.js';
import type { Drawing } from './pace.js';
import type { Pass } from './pass.js';
import type { Run } from './runs.js';
import { overlaysOf, underlaysOf } from './slots.js';

/** What a component shows inside itself: a container's children, or a viewport's component. */
export interface Contents {
  /** How the contents' frame lies in the component's own. */
  readonly frame: Frame;
  /** What the contents cover outside the component, in its own frame. Valid after `refresh`. */
  readonly extent: Extent;
  /** How many CSS pixels they may draw beyond their extents. Valid after `refresh`. */
  readonly reach: number;
  /** What they are clipped to, if they are, in the component's own frame. */
  readonly opening?: Extent;
  /** The layers that the contents draw in. Valid after `refresh`. */
  readonly layers: number;
  /** Bottom first. */
  readonly nodes: readonly SceneNode[];
  /** The nodes that may reach into any of `areas`, which are in their frame, bottom first. */
  overlapping(areas: readonly Extent[]): readonly SceneNode[];
  /** The nodes that get an event at a point in their frame, topmost first. */
  at(point: Point, scale: number): readonly SceneNode[];
  /** What a node covers, in their frame. Valid after `refresh`. */
  extentOf?(node: SceneNode): Extent;
  refresh(): void;
  /** The same, for contents that nothing shows yet. */
  refreshInSteps?(): Work;
  layOut(force: boolean): void;
  draw(layer: DrawLayer, pass: Pass): Drawing;
  dispatch<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void;
  /** The innermost component at a point in the component's own frame. */
  pick(point: Point, scale: number): Component | null;
  /** Passes on which way y grows. */
  followAxis(): void;
  /** Pans to an extent in the contents' frame. */
  reveal?(extent: Extent): void;
  cleanup(window: EnableWindow): void;
}

/** What shows a component other than its container: a window or a viewport. */
export interface Viewer {
  readonly window: EnableWindow | null;
  /** The viewport's node. */
  readonly node: SceneNode | null;
  /** The component has changed as a `whole`, or something inside it awaits a refresh or a layout. */
  changed(whole: boolean): void;
  /** @param child The child of the component that it is due to, if it is due to one. */
  damage(extent: Extent, child?: SceneNode): void;
}

const LOOKS_THE_SAME = /^(id|tools|activeTool|controller|selectable|acceptsFocus|pointer|tooltip|fitWindow)$/;
const AFFECTS_LAYOUT =
  /^(width|height|visible|resizable|fixedPreferredSize|layoutSizeHint|(hug|resist|padding|border|inset).*)$/;
const IS_SPOKEN = /^(text|from|to)/;

const NO_VIEWERS: readonly Viewer[] = [];

export class SceneNode {
  parent: Children | null = null;
  viewers = NO_VIEWERS;
  contents: Contents | null = null;
  buffer: BackBuffer | null = null;
  /** The same throughout a scene. A component keeps it when it is taken out. */
  isYDown = false;

  // The parent's records of this node.
  slot = 0;
  /** Greater is nearer the top. */
  order = 0;
  /** The layers that it and its contents draw in: none when hidden. */
  layers = 0;
  run: Run | null = null;
  pending: 'inside' | 'whole' | null = null;

  layout: 'due' | 'running' | 'done' = 'due';

  constructor(readonly component: Component) {}

  /** How the component's own frame lies in its container's, or `null` if they are the same. */
  get turn(): Frame | null {
    const { component } = this;
    const { rotateAngle } = component;
    return rotateAngle === 0 ? null : turnAbout(centerOf(component.rect), this.isYDown ? -rotateAngle : rotateAngle);
  }

  /** How the frame that starts at the component's corner lies in its container's. */
  get cornerFrame(): Frame {
    return nested(this.turn ?? SAME_FRAME, translationMatrix(this.component.x, this.component.y));
  }

  /** How the frame of the contents lies in the container's. */
  get innerFrame(): Frame {
    return nested(this.turn ?? SAME_FRAME, this.contents?.frame ?? null);
  }

  /** How far it is turned on the screen, in degrees, where it is first shown. */
  get screenAngle(): number {
    return this.component.rotateAngle + (this.hosts()[0]?.screenAngle ?? 0);
  }

  setYDown(isYDown: boolean): void {
    if (isYDown === this.isYDown) return;
    this.isYDown = isYDown;
    this.contents?.followAxis();
    this.changed();
    this.invalidateLayout();
  }

  /** A subclass's field with a trait's name hides the trait from the scene. Observing turns it into an assignment. */
  adoptFields(): void {
    if (Object.keys(this.component).length > 0) this.component.observe('x', () => undefined)();
  }

  addViewer(viewer: Viewer): void {
    this.adoptFields();
    this.viewers = [...this.viewers, viewer];
  }

  removeViewer(viewer: Viewer): void {
    this.viewers = this.viewers.filter((each) => each !== viewer);
  }

  /** The nodes that show this one: its container's and its viewports'. */
  hosts(): SceneNode[] {
    const viewports = this.viewers.flatMap(({ node }) => node ?? []);
    return this.parent ? [this.parent.node, ...viewports] : viewports;
  }

  /** Whether `other` is this node, or shows it at any depth. */
  isWithin(other: SceneNode): boolean {
    return this === other || this.hosts().some((host) => host.isWithin(other));
  }

  windows(): EnableWindow[] {
    if (this.viewers.length === 0) return this.parent?.node.windows() ?? [];
    const own = this.viewers.flatMap(({ window }) => window ?? []);
    return [...new Set([...own, ...this.hosts().flatMap((host) => host.windows())])];
  }

  /** Marks the component for repainting or, if not `whole`, only for a look at what is inside it. */
  changed(whole = true): void {
    this.buffer = null;
    this.parent?.childChanged(this, whole);
    for (const viewer of this.viewers) viewer.changed(whole);
  }

  /** Has an area, in the component's own frame, repainted wherever it is shown. */
  damage(area: Extent, child?: SceneNode): void {
    this.buffer = null;
    if (!this.component.visible) return;
    const extent = extentOut(this.turn, area);
    this.parent?.damage(extent);
    for (const viewer of this.viewers) viewer.damage(extent, child);
  }

  /** Tells the windows that components have come, gone, been reordered, hidden or renamed. */
  restructured(): void {
    for (const window of this.windows()) window.restructured();
  }

  /** Tells the windows that a gesture or a command has changed the component. One tells the others. */
  edited(): void {
    this.windows()[0]?.fire('edited', this.component);
  }

  traitChanged(name: string): void {
    if (name === 'x' || name === 'y' || name === 'rotateAngle') {
      this.changed();
      return;
    }
    if (name === 'name' || name === 'visible' || (IS_SPOKEN.test(name) && SPOKEN in this.component))
      this.restructured();
    if (AFFECTS_LAYOUT.test(name)) this.invalidateLayout();
    this.changed(!LOOKS_THE_SAME.test(name));
  }

  allOverlays(): AbstractOverlay[] {
    return [...underlaysOf(this.component), ...overlaysOf(this.component)];
  }

  get hasOverlays(): boolean {
    return overlaysOf(this.component).length + underlaysOf(this.component).length > 0;
  }

  /** Whether `layOut` has anything to do. Most components do not, and their containers never visit them. */
  get takesLayout(): boolean {
    const { component } = this;
    const hasText = CAPTION in component && textBlocks.has(this);
    return (
      this.contents !== null || component.performLayout !== undefined || this.hasOverlays || !!this.buffer || hasText
    );
  }

  invalidateLayout(): void {
    if (this.layout === 'running') return;
    this.layout = 'due';
    this.requestLayout();
  }

  /** Has the hosts visit this node in their next layout. One that arranges its children does so again. */
  requestLayout(): void {
    const { parent } = this;
    if (parent && this.takesLayout) parent.awaitLayout(this);
    if (parent?.container.performLayout) parent.node.invalidateLayout();
    else if (this.takesLayout) parent?.node.requestLayout();
    for (const viewer of this.viewers) {
      viewer.changed(false);
      viewer.node?.requestLayout();
    }
  }

  layOut(force: boolean): void {
    if (this.layout === 'running') return;
    // Fonts may have changed, and with them the pixels and the reach of any text.
    if (force) {
      textBlocks.delete(this);
      this.changed();
    }
    this.layOutOnce(force);
    // A child that found another size in its own layout, as a label does, has made this one due again.
    if (this.layout === 'due') this.layOutOnce(false);
  }

  private layOutOnce(force: boolean): void {
    const { component } = this;
    const [isDue, { width, height }] = [force || this.layout === 'due', component];
    this.layout = 'running';
    try {
      if (isDue) component.performLayout?.();
      for (const overlay of this.allOverlays()) overlay.doLayout();
    } finally {
      // Even after a failure: it is reported once, and the children still get their own layout.
      this.layout = 'done';
      if (component.width !== width || component.height !== height) this.requestLayout();
      this.contents?.layOut(force);
    }
  }
}
