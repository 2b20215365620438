import type { Component } from '../components/component.js';
import { HAS_NAME } from './layers.js';
import type { SceneNode } from './scene-node.js';

/** The visible components at or inside `root` that have a name, bottom first, each once. */
export function namedWithin(root: SceneNode): Component[] {
  const found = new Set<Component>();
  const visit = ({ component, contents }: SceneNode) => {
    if (!component.visible) return;
    if (component.name) found.add(component);
    if (contents && contents.layers & HAS_NAME) contents.nodes.forEach(visit);
  };
  root.contents?.refresh();
  visit(root);
  return [...found];
}
