import type { Component } from '../components/component.js';

/** The components that a tool is moving, resizing or turning now, each with the function that takes that back. */
export const dragged = new WeakMap<Component, () => void>();

/** A command must start from what the history knows, and a drag is not in it yet. */
export function cancelDragOf(component: Component): void {
  dragged.get(component)?.();
}
