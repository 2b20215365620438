import type { Component } from '../components/component.js';
import { MAKES_CONTROL, PEEK } from '../scene/keys.js';

/** Whether a component is worked like a button or a dial, or is a part of one. A root's tools make no control of what it holds. */
export function isControl(component: Component): boolean {
  const { activeTool, container } = component;
  return (
    [activeTool, ...component[PEEK]('tools')].some((tool) => tool !== null && MAKES_CONTROL in tool) ||
    (container !== null && container.container !== null && isControl(container))
  );
}
