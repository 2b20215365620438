import { LayoutBox, type Constrainable, type LinearExpression } from '../../layout/index.js';
import { enumTrait, nullable, numberTrait, stringTrait, tupleTrait } from '../../traits/index.js';
import { SIZE } from '../geometry/traits.js';
import { CoordinateBox } from './coordinate-box.js';

const POLICIES = ['ignore', 'weak', 'medium', 'strong', 'required'] as const;

/** Made on first use: most components are never constrained. */
const boxes = new WeakMap<AnchoredBox, LayoutBox>();

function layoutBoxOf(component: AnchoredBox): LayoutBox {
  let box = boxes.get(component);
  if (!box) {
    box = new LayoutBox(component, () => component.id || component.name || component.constructor.name);
    boxes.set(component, box);
  }
  return box;
}

/** What a container needs in order to place a component. The anchors are those of the outer box. */
export class AnchoredBox
  extends CoordinateBox.with({
    /** Identifies the component to a program. */
    id: stringTrait(),
    /** Names the component to people. With one, it can be reached by keyboard and by screen readers. */
    name: stringTrait(),
    /** The directions in which a stacked container may stretch the component. */
    resizable: enumTrait(['', 'h', 'v', 'hv']),
    /** If set, what `getPreferredSize` gives. */
    fixedPreferredSize: nullable(SIZE),
    /** The size that a constraint layout aims for. A negative length is no hint. */
    layoutSizeHint: tupleTrait([numberTrait(), numberTrait()]),
    /** How much it matters that the width equals the hint. */
    hugWidth: enumTrait(POLICIES, 'weak'),
    hugHeight: enumTrait(POLICIES, 'weak'),
    /** How much it matters that the width is at least the hint. */
    resistWidth: enumTrait(POLICIES, 'strong'),
    resistHeight: enumTrait(POLICIES, 'strong'),
  })
  implements Constrainable
{
  get left(): LinearExpression {
    return layoutBoxOf(this).left;
  }

  get right(): LinearExpression {
    return layoutBoxOf(this).right;
  }

  get top(): LinearExpression {
    return layoutBoxOf(this).top;
  }

  get bottom(): LinearExpression {
    return layoutBoxOf(this).bottom;
  }

  get hCenter(): LinearExpression {
    return layoutBoxOf(this).hCenter;
  }

  get vCenter(): LinearExpression {
    return layoutBoxOf(this).vCenter;
  }

  get layoutWidth(): LinearExpression {
    return layoutBoxOf(this).layoutWidth;
  }

  get layoutHeight(): LinearExpression {
    return layoutBoxOf(this).layoutHeight;
  }
}
