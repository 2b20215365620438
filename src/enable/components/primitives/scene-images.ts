import { EncodedImage, fetchFileOf } from '../../../kiva/index.js';
import { NODE } from '../../scene/keys.js';
import type { Exporting } from '../../scene/pass.js';
import type { SceneNode } from '../../scene/scene-node.js';
import type { Component } from '../component.js';
import { ImageComponent } from './image-component.js';

/**
 * Waits until the images of a scene that has just been opened can be drawn. A canvas does so by itself.
 *
 * @throws DrawingError for an image that cannot be fetched or decoded.
 */
export function decodeImages(root: Component): Promise<void> {
  return prepareImages(root[NODE], null);
}

/** The same for the images of an export. It also fetches the files behind image elements. */
export async function prepareImages(root: SceneNode, exporting: Exporting | null): Promise<void> {
  const [nodes, images] = [new Set([root]), new Set<unknown>()];
  for (const node of nodes) {
    const { component, contents } = node;
    if (exporting && !(component.visible && exporting.takes(node))) continue;
    if (component instanceof ImageComponent) images.add(component.image);
    for (const child of contents?.nodes ?? [])
      if (child.contents || child.component instanceof ImageComponent) nodes.add(child);
  }
  await Promise.all([...images].map((image) => (image instanceof EncodedImage ? image.decode() : fetchFileOf(image))));
}
