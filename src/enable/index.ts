// Components
export { AbstractOverlay } from './abstract-overlay.js';
export { Component } from './component.js';
export type { ComponentOptions } from './component.js';
export { componentName } from './component-name.js';
export type { Components } from './component-trait.js';
export type { PaddingLike } from './coordinate-box.js';
export { ComponentDrawError, ComponentError } from './errors.js';
export { canvasLabels } from './labels.js';
export type { DrawLayer, RenderMode } from './scene/layers.js';

export { ConstraintsContainer } from './containers/constraints-container.js';
export { Container } from './containers/container.js';
export type { ContainerOptions } from './containers/container.js';
export { OverlayContainer } from './containers/overlay-container.js';
export { HStackedContainer, VStackedContainer } from './containers/stacked-containers.js';
export { Viewport } from './containers/viewport.js';

export { Box } from './primitives/box.js';
export { Ellipse } from './primitives/ellipse.js';
export { ImageComponent } from './primitives/image-component.js';
export { Label } from './primitives/label.js';
export { Line, Polygon } from './primitives/point-shapes.js';

// Events
export { EnableDragEvent, EnableEvent, EnableKeyEvent, EnableMouseEvent } from './events.js';
export type { EventOfSuffix, EventSuffix, Handlers } from './handlers.js';
export type { Interactor } from './interactor.js';
export { EnableWindow } from './window/enable-window.js';

// Tools
export type { Hotspot } from './hotspots.js';
export { BaseTool } from './tools/base-tool.js';
export { BaseCommandTool, MoveCommandTool, ResizeCommandTool } from './tools/command-tools.js';
export type { MoveCommandFactory, ResizeCommandFactory } from './tools/command-tools.js';
export { DragTool } from './tools/drag-tool.js';
export { DropTool } from './tools/drop-tool.js';
export { HoverTool } from './tools/hover-tool.js';
export { MoveTool } from './tools/move-tool.js';
export { ResizeTool } from './tools/resize-tool.js';
export { BaseUndoTool, UndoTool } from './tools/undo-tools.js';
export { PanTool, ZoomTool } from './tools/view-tools.js';

// Commands
export { ComponentCommand } from './commands/component-command.js';
export { MoveCommand } from './commands/move-command.js';
export type { MoveCommandOptions } from './commands/move-command.js';
export { ResizeCommand } from './commands/resize-command.js';
export type { ResizeCommandOptions } from './commands/resize-command.js';
export { AddCommand, RemoveCommand, ReorderCommand } from './commands/structure-commands.js';
export type { ReorderTarget } from './commands/structure-commands.js';

// Saving
export { SceneError } from './json/format.js';
export type { SceneDocument } from './json/format.js';
export { registerSceneClass } from './json/registry.js';
export { sceneFromJSON } from './json/scene-from-json.js';
export { sceneToJSON } from './json/scene-to-json.js';
