import { isInstance, type Class } from '../target-registry.js';
import { elementsIn } from './tree.js';

/** The first element at or inside `start`, through shadow roots, of a class or a tag, that passes `test`. */
export function findWidget(
  start: ParentNode,
  type: Class<unknown> | string,
  test: (element: never) => unknown = () => true,
): unknown {
  const isOfType = (each: ParentNode) =>
    typeof type === 'string' ? (each as Element).localName === type : isInstance(each, type);
  return [start, ...elementsIn(start)].find((each) => isOfType(each) && test(each as never)) ?? null;
}
