import { describeValue } from '../../traits/index.js';
import { BaseTool } from '../components/base-tool.js';
import { Component } from '../components/component.js';
import { Connector } from '../components/connectors/connector.js';
import { ConstraintsContainer } from '../components/containers/constraints-container.js';
import { Container } from '../components/containers/container.js';
import { GroupContainer } from '../components/containers/group-container.js';
import { OverlayContainer } from '../components/containers/overlay-container.js';
import { HStackedContainer, VStackedContainer } from '../components/containers/stacked-containers.js';
import { Viewport } from '../components/containers/viewport.js';
import { Box } from '../components/primitives/box.js';
import { Ellipse } from '../components/primitives/ellipse.js';
import { ImageComponent } from '../components/primitives/image-component.js';
import { Label } from '../components/primitives/label.js';
import { PathShape } from '../components/primitives/path-shape.js';
import { Line, Polygon } from '../components/primitives/point-shapes.js';
import { ButtonTool } from '../tools/button-tool.js';
import { MoveCommandTool, ResizeCommandTool, RotateCommandTool } from '../tools/command-tools.js';
import { ConnectTool } from '../tools/connecting/connect-tool.js';
import { DrawTool } from '../tools/draw-tool.js';
import { MoveTool } from '../tools/move-tool.js';
import { ResizeTool } from '../tools/resize-tool.js';
import { RotateTool } from '../tools/rotate-tool.js';
import { UndoTool } from '../tools/undo-tools.js';
import { ValueDragTool } from '../tools/value-drag-tool.js';
import { VertexTool } from '../tools/vertex-tool.js';
import { PanTool, ZoomTool } from '../tools/view-tools.js';
import { SceneError } from './format.js';
import * as registrations from './registrations.js';
import { register, type Saveable, type SceneClass, type SceneClassOptions } from './registrations.js';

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
  'enable:Connector': Connector,
  'enable:GroupContainer': GroupContainer,
  'enable:PathShape': PathShape,
  'enable:ButtonTool': ButtonTool,
  'enable:ConnectTool': ConnectTool,
  'enable:DrawTool': DrawTool,
  'enable:ValueDragTool': ValueDragTool,
  'enable:VertexTool': VertexTool,
};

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

// Through here, so that whatever saves or opens a scene has the built-in classes.
export const registrationOf = (object: object) => registrations.registrationOf(object);
export const registrationNamed = (name: string) => registrations.registrationNamed(name);
export { instantiate } from './registrations.js';
export type { Registration, Saveable } from './registrations.js';
