/** Finds the tools that edit a component without importing them, so that a scene with none does not carry them. */

import type { Component } from '../component.js';
import { EDITS, PEEK } from '../scene/keys.js';
import type { EditTool } from './edit-tool.js';
import type { MoveTool } from './move-tool.js';
import type { ResizeTool } from './resize-tool.js';

interface Tools {
  move: MoveTool;
  resize: ResizeTool;
}

export type EditKind = keyof Tools;

/** The enabled tool of a kind that acts on `component`: its own, else one of its container's. */
export function toolFor<Kind extends EditKind>(component: Component, kind: Kind): Tools[Kind] | null {
  const find = (holder: Component | null, target: EditTool['target']) =>
    holder?.[PEEK]('tools').find(
      (tool: Partial<EditTool>) =>
        tool[EDITS] === kind && tool.enabled === true && tool.target === target && tool.component === holder,
    ) as Tools[Kind] | undefined;
  return find(component, 'component') ?? find(component.container, 'children') ?? null;
}
