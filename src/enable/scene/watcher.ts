import type { Command } from '../../commands/index.js';
import type { Work } from '../../traits/index.js';
import type { Component } from '../components/component.js';
import type { SceneNode } from './scene-node.js';

/** A change that goes along with a move. It is a command once the move has ended. */
export interface Rider extends Command {
  /** Catches up with the components that are moving. */
  follow(): void;
}

/** Keeps the connectors of a scene in step with it. A scene that has none has no watcher, and none of its code. */
export interface Watcher {
  /** The node has come, gone or changed. */
  changed(node: SceneNode): void;
  /** Brings the connectors up to date. */
  settle(): void;
  /** The same, for a scene that nothing else touches meanwhile. */
  settleInSteps(): Work;
  /** The other connectors that end on or inside any of `components`. */
  attachedTo(components: readonly Component[]): Component[];
  /** What else must change when `components` move as one. */
  ridersOf(components: readonly Component[]): Rider[];
}

/** The watchers of the scenes that some components are in. */
export function watchersOf(nodes: readonly SceneNode[]): Watcher[] {
  const parents = [...new Set(nodes.map(({ parent }) => parent))];
  // A scene that has been put inside another hands over to that one's watcher.
  for (const parent of parents) parent?.settle();
  return [...new Set(parents.flatMap((parent) => parent?.watcher ?? []))];
}
