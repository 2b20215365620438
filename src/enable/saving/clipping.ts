/** Components as the text of a scene, which is how they cross the clipboard. It is loaded when it may be needed. */

import type { Component } from '../components/component.js';
import { Container } from '../components/containers/container.js';
import { NODE } from '../scene/keys.js';
import { FORMAT } from './format.js';
import { sceneFromJSON } from './scene-from-json.js';
import { sceneToJSON } from './scene-to-json.js';
import { turnOver } from './turn-over.js';

/** @param copies They are taken into a container. */
export function writeClipping(copies: readonly Component[]): string {
  const root = new Container();
  root[NODE].setYDown(copies[0]?.[NODE].isYDown ?? false);
  root.add(copies);
  return JSON.stringify(sceneToJSON(root));
}

/** The components of a scene, placed for a y axis, or `null` for a text that does not claim to be one. */
export function readClipping(text: string, isYDown: boolean): Component[] | null {
  if (!/^\s*\{/.test(text) || !text.includes(`"${FORMAT}"`)) return null;
  const root = sceneFromJSON(text);
  const isWrapper = root instanceof Container && Object.getPrototypeOf(root) === Container.prototype;
  const components = isWrapper ? [...root.components] : [root];
  if (root[NODE].isYDown !== isYDown) turnOver(components);
  if (isWrapper) root.remove(components);
  return components;
}
