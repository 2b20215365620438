import type { Point } from '../../kiva/index.js';
import type { Component } from '../components/component.js';
import type { EnableMouseEvent } from '../events/events.js';
import type { Frame } from '../geometry/frame.js';
import type { Region } from '../geometry/region.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { EditTool } from './edit-tool.js';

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
  readonly tool: EditTool;
  /** Starts a drag, with a press that is in the frame of `place`. */
  readonly grab: (event: EnableMouseEvent) => void;
}
