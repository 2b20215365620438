import type { Component } from '../components/component.js';
import { spokenName } from '../messages/component-name.js';
import { IS_GROUP } from './keys.js';
import { HAS_NAME } from './layers.js';
import type { SceneNode } from './scene-node.js';

/** The visible components at or inside `root` that have a name, bottom first, each once. Those that `also` picks need none. */
export function namedWithin(root: SceneNode, also?: (component: Component) => boolean): Component[] {
  const found = new Set<Component>();
  const visit = ({ component, contents }: SceneNode) => {
    if (!component.visible) return;
    if (spokenName(component) || also?.(component)) found.add(component);
    if (contents && (also ? !(IS_GROUP in component) : contents.layers & HAS_NAME)) contents.nodes.forEach(visit);
  };
  root.contents?.refresh();
  visit(root);
  return [...found];
}
