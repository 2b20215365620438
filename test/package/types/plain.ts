import {
  Box,
  Component,
  ConstraintsContainer,
  enumTrait,
  eventTrait,
  HasTraits,
  MoveCommandTool,
  numberTrait,
  type EnableMouseEvent,
  type GraphicsContext,
  type Rect,
  type RenderMode,
} from 'enable-elements';

export class Resistor extends Component.with({ ohms: numberTrait(100) }) {
  override drawMainlayer(gc: GraphicsContext): void {
    gc.withState(() => gc.translateCtm(this.x, this.ohms));
  }

  override normalLeftDown(event: EnableMouseEvent): void {
    event.handled = true;
  }

  // @ts-expect-error -- There is no such handler.
  override normalLeftDwon(): void {}
}

export class Badge extends Box.with({ pressed: eventTrait() }) {
  override drawMainlayer(gc: GraphicsContext, viewBounds: Rect | null, mode: RenderMode): void {
    super.drawMainlayer(gc, viewBounds, mode);
    this.fire('pressed');
  }
}

new ConstraintsContainer().layoutConstraints = [
  (owner) => owner.components.map((child) => child.left.eq(owner.contentsLeft)),
  (owner: ConstraintsContainer) => owner.layoutWidth.ge(100),
];

const part = new Resistor({ position: [150, 40], ohms: 470, bgcolor: 'gold' });
part.tools.push(new MoveCommandTool(part, { mergeable: true }));
new Box().fill = 'red';
// @ts-expect-error -- There is no such trait.
new Resistor({ ohm: 1 });

const probe = new (HasTraits.with({ mode: enumTrait(['ac', 'dc']), tripped: eventTrait<number>() }))();
probe.observe('tripped', (change) => change.new.toFixed());
// @ts-expect-error -- It is not one of the choices.
probe.mode = 'rf';
// @ts-expect-error -- The event carries a number.
probe.fire('tripped', 'twice');

const canvas = document.createElement('enable-canvas');
canvas.component = part;
canvas.addEventListener('selection-change', ({ detail }) => detail.selection[0]?.bounds);
// @ts-expect-error -- A table's selection is of cells.
document.createElement('data-view').addEventListener('selection-change', ({ detail }) => detail.selection[0]?.bounds);
