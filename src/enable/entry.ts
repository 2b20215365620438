// Components
export { AbstractOverlay } from './components/abstract-overlay.js';
export { Component } from './components/component.js';
export type { ComponentOptions } from './components/component.js';
export { componentName } from './messages/component-name.js';
export type { Components } from './components/component-trait.js';
export type { PaddingLike } from './components/coordinate-box.js';
export { ComponentDrawError, ComponentError } from './messages/errors.js';
export { canvasLabels } from './messages/labels.js';
export type { DrawLayer, RenderMode } from './scene/layers.js';

export { ConstraintsContainer } from './components/containers/constraints-container.js';
export { Container } from './components/containers/container.js';
export type { ContainerOptions } from './components/containers/container.js';
export { OverlayContainer } from './components/containers/overlay-container.js';
export { HStackedContainer, VStackedContainer } from './components/containers/stacked-containers.js';
export { Viewport } from './components/containers/viewport.js';

export { Box } from './components/primitives/box.js';
export { Ellipse } from './components/primitives/ellipse.js';
export { ImageComponent } from './components/primitives/image-component.js';
export { Label } from './components/primitives/label.js';
export { Line, Polygon } from './components/primitives/point-shapes.js';
export { decodeImages } from './components/primitives/scene-images.js';

export type { Arrowhead } from './components/primitives/arrowheads.js';
export { GradientFill } from './components/primitives/gradient-fill.js';
export { PathShape } from './components/primitives/path-shape.js';
export { GroupContainer } from './components/containers/group-container.js';

// Connectors
export { Connector } from './components/connectors/connector.js';
export type { ConnectorRoute } from './components/connectors/connector.js';
export type { ConnectorEnd, RouteFunction } from './components/connectors/plan.js';
export type { NamedPorts, PortPlace } from './geometry/ports.js';
export { ConnectTool } from './tools/connecting/connect-tool.js';
export type { ConnectorEnds } from './tools/connecting/connect-tool.js';

// Events
export { EnableDragEvent, EnableEvent, EnableKeyEvent, EnableMouseEvent } from './events/events.js';
export type { EventOfSuffix, EventSuffix, Handlers } from './events/handlers.js';
export type { Interactor } from './events/interactor.js';
export { EnableWindow } from './window/enable-window.js';

// Tools
export type { Hotspot } from './geometry/hotspots.js';
export { BaseTool } from './components/base-tool.js';
export { BaseCommandTool, MoveCommandTool, ResizeCommandTool, RotateCommandTool } from './tools/command-tools.js';
export type { MoveCommandFactory, ResizeCommandFactory, RotateCommandFactory } from './tools/command-tools.js';
export { DragTool } from './tools/drag-tool.js';
export { ButtonTool } from './tools/button-tool.js';
export { DrawTool } from './tools/draw-tool.js';
export type { DrawnShape, ShapeFactory } from './tools/drawn-shapes.js';
export { ValueDragTool } from './tools/value-drag-tool.js';
export { VertexTool } from './tools/vertex-tool.js';
export { DropTool } from './tools/drop-tool.js';
export { HoverTool } from './tools/hover-tool.js';
export { MoveTool } from './tools/move-tool.js';
export { ResizeTool } from './tools/resize-tool.js';
export { RotateTool } from './tools/rotate-tool.js';
export { BaseUndoTool, UndoTool } from './tools/undo-tools.js';
export { PanTool, ZoomTool } from './tools/view-tools.js';

// Commands
export { ComponentCommand } from './commands/component-command.js';
export { MoveCommand } from './commands/move-command.js';
export type { MoveCommandOptions } from './commands/move-command.js';
export { ResizeCommand } from './commands/resize-command.js';
export type { ResizeCommandOptions } from './commands/resize-command.js';
export { RotateCommand } from './commands/rotate-command.js';
export type { RotateCommandOptions } from './commands/rotate-command.js';
export { AddCommand, RemoveCommand, ReorderCommand } from './commands/structure-commands.js';
export type { ReorderTarget } from './commands/structure-commands.js';
export { AlignCommand, DistributeCommand } from './commands/arrange-commands.js';
export type { AlignEdge } from './commands/arrange-commands.js';
export { GroupCommand, UngroupCommand } from './tools/group-commands.js';

// Saving and copying
export { cloneComponents } from './saving/clone.js';
export { SceneError } from './saving/format.js';
export type { SceneDocument } from './saving/format.js';
export { registerSceneClass } from './saving/registry.js';
export { readScene, type ReadSceneOptions } from './saving/read-scene.js';
export { sceneFromJSON } from './saving/scene-from-json.js';
export { sceneToJSON } from './saving/scene-to-json.js';
