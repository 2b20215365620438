import { Container } from '../../enable/index.js';
import { ShapeTree, treeAbove } from '../canvas/shape-tree.js';
import { ComponentElement } from './component-element.js';

/**
 * A group. The shape tags inside it are positioned from its corner, and move with it. Its `fill` and
 * `stroke` are its background and border.
 *
 * @tag enable-container
 */
export class ContainerElement extends ComponentElement<Container> {
  readonly #tags = new ShapeTree(
    this,
    () => this.component,
    (source, error) => treeAbove(this)?.showError(source, error),
  );

  constructor() {
    super(Container);
  }

  /** @internal */
  protected override joinTree(): void {
    super.joinTree();
    this.#tags.invalidate();
  }
}
