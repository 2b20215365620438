import { describeValue } from '../../traits/index.js';
import { BaseTool } from '../components/base-tool.js';
import { Component } from '../components/component.js';
import { ConstraintsContainer } from '../components/containers/constraints-container.js';
import { Container } from '../components/containers/container.js';
import { OverlayContainer } from '../components/containers/overlay-container.js';
import { HStackedContainer, VStackedContainer } from '../components/containers/stacked-containers.js';
import { Viewport } from '../components/containers/viewport.js';
import { Box } from '../components/primitives/box.js';
import { Ellipse } from '../components/primitives/ellipse.js';
import { ImageComponent } from '../components/primitives/image-component.js';
import { Label } from '../components/primitives/label.js';
import { Line, Polygon } from '../components/primitives/point-shapes.js';
import { MoveCommandTool, ResizeCommandTool, RotateCommandTool } from '../tools/command-tools.js';
import { MoveTool } from '../tools/move-tool.js';
import { ResizeTool } from '../tools/resize-tool.js';
import { RotateTool } from '../tools/rotate-tool.js';
import { UndoTool } from '../tools/undo-tools.js';
import { PanTool, ZoomTool } from '../tools/view-tools.js';
import { SceneError } from './format.js';

export type Saveable = Component | BaseTool;

export interface SceneClassOptions<Instance> {
  /** Makes an instance to load into. The default calls the constructor with no arguments. */
  create?(): Instance;
  /** Traits to leave out. `components` leaves out the children, for a container that makes its own. */
  readonly omit?: readonly string[];
  /** Gives, as JSON, whatever is not in a trait. */
  save?(instance: Instance): unknown;
  /** Takes what `save` gave. It is called once the whole scene has been built, so it can look up other components. */
  load?(instance: Instance, state: unknown, root: Component): void;
}

type SceneClass<Instance = Saveable> = new (...args: never[]) => Instance;

export interface Registration extends SceneClassOptions<Saveable> {
  readonly name: string;
  readonly type: SceneClass;
}

/** These names are part of the format. A program may have registered any other plain name, so new ones have a prefix. */
const BUILT_IN: Readonly<Record<string, SceneClass>> = {
  Component,
  Container,
  OverlayContainer,
  HStackedContainer,
  VStackedContainer,
  ConstraintsContainer,
  Viewport,
  Box,
  Ellipse,
  Line,
  Polygon,
  Label,
  ImageComponent,
  MoveTool,
  ResizeTool,
  MoveCommandTool,
  ResizeCommandTool,
  UndoTool,
  PanTool,
  ZoomTool,
  'enable:RotateTool': RotateTool,
  'enable:RotateCommandTool': RotateCommandTool,
};

const byName = new Map<string, Registration>();
const byClass = new Map<unknown, Registration>();

function register(registration: Registration): void {
  byName.set(registration.name, registration);
  byClass.set(registration.type, registration);
}

for (const [name, type] of Object.entries(BUILT_IN)) register({ name, type });

/**
 * Lets a class of component, tool or overlay be saved, with its traits. `name` goes into the files, so
 * it must not change. Registering a name again replaces its class, as reloading a module does.
 */
export function registerSceneClass<Instance extends Saveable>(
  name: string,
  type: SceneClass<Instance>,
  options: SceneClassOptions<Instance> = {},
): void {
  if (typeof name !== 'string' || name === '' || Object.hasOwn(BUILT_IN, name)) {
    throw new SceneError(`A class needs a name of its own to be saved under, not ${describeValue(name)}.`);
  }
  const prototype: unknown = (type as Partial<typeof Object> | undefined)?.prototype;
  if (!(prototype instanceof Component || prototype instanceof BaseTool) || Object.values(BUILT_IN).includes(type)) {
    throw new SceneError(`"${name}" must be a subclass of Component or of BaseTool, not ${describeValue(type)}.`);
  }
  register({ ...options, name, type });
}

export const registrationOf = (object: object) => byClass.get(object.constructor);
export const registrationNamed = (name: string) => byName.get(name);
export const instantiate = (registration: Registration) => registration.create?.() ?? new registration.type();
