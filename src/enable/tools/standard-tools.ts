import type { Component } from '../components/component.js';
import { MoveCommandTool, ResizeCommandTool, RotateCommandTool } from './command-tools.js';
import type { EditKind } from './edit-tool.js';

const TOOLS = { move: MoveCommandTool, resize: ResizeCommandTool, rotate: RotateCommandTool };

export const EDIT_KINDS = ['move', 'resize', 'rotate'] as const;

/** Gives a component undoable tools of some kinds, which leave it at its place among its siblings. */
export function addTools(component: Component, kinds: readonly EditKind[], keepInside = false): void {
  component.tools.push(...kinds.map((kind) => new TOOLS[kind](component, { autoRaise: false, keepInside })));
}
