import type { Point } from '../../kiva/index.js';
import type { Component } from '../components/component.js';
import type { EnableMouseEvent } from '../events/events.js';
import type { Frame } from '../geometry/frame.js';
import type { Region } from '../geometry/region.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { EnableWindow } from '../window/enable-window.js';
import type { DragTool } from './drag-tool.js';

/** Where a component is in a window's pixels. There are several if more than one viewport shows it. */
export interface Placing {
  readonly component: Component;
  /** How the frame that it is positioned in lies in the window. */
  readonly frame: Frame;
  /** Its inner box, in its own frame. */
  readonly box: Region;
  /** What each viewport on the way lets through. */
  readonly openings: readonly Region[];
  /** The containers and viewports on the way, innermost first. */
  readonly through: readonly SceneNode[];
}

/** A mark by which a selected component is dragged. It keeps its size on the screen, and may lie outside the component. */
export interface Handle {
  readonly place: Placing;
  /** In the window's pixels. */
  readonly point: Point;
  /** For one that stands off the component, where its stem starts. */
  readonly foot?: Point;
  readonly cursor: string;
  readonly tool: DragTool;
  /** What it stands for, if it neither resizes nor turns. `current` is the point that the keys move. */
  readonly kind?: 'point' | 'gap' | 'port' | 'current';
  /** What a double click on it does. */
  readonly remove?: (window: EnableWindow) => void;
  /** Starts a drag, with a press that is in the frame of `place`. */
  readonly grab: (event: EnableMouseEvent) => void;
}
