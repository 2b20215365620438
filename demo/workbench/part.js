import { booleanTrait, enumTrait, measureText, SetTraitCommand, transformPoint } from 'enable-elements';
import { Item, textTrait } from './item.js';
import { drawSymbol, GRID, KINDS, leadEnd } from './kinds.js';

const [NAME_FONT, VALUE_FONT] = ['bold 12px sans-serif', '12px sans-serif'];
const LINE_HEIGHT = 14;
const GAP = 4;
const COSINES = { 0: 1, 90: 0, 180: -1, 270: 0 };
const SIDES = Object.entries({ top: [0, 1], right: [1, 0], left: [-1, 0], bottom: [0, -1] });

/** Where a wire can end: one pin of one part. */
class Terminal {
  constructor(part, pin) {
    this.part = part;
    this.pin = pin;
  }

  get name() {
    return `${this.part.name}.${this.pin.name}`;
  }

  get position() {
    const { part } = this;
    return transformPoint(part.matrix, leadEnd(this.pin, part.size, part.scale));
  }

  /** The way out of the part. */
  get direction() {
    return transformPoint([...this.part.matrix.slice(0, 4), 0, 0], this.pin.direction);
  }
}

/** A symbol with terminals and a caption. It repaints by itself when a trait changes. */
export class Part extends Item.with({
  value: textTrait('', { label: 'Value', most: 80 }),
  /** Degrees, counter-clockwise. */
  rotation: enumTrait([0, 90, 180, 270]),
  closed: booleanTrait(),
}) {
  constructor(kind) {
    const { size, pins, value = '' } = KINDS[kind];
    super(kind, { bounds: size, value });
    this.terminals = pins.map((pin) => new Terminal(this, pin));
    for (const name of ['name', 'value', 'rotation']) this.observe(name, () => this.invalidateLayout());
    this.observe('rotation', ({ old }) => (this.rotation - old) % 180 !== 0 && this.#turnBox());
  }

  /** Whether it is something to buy, which a ground is not. */
  get isListed() {
    return 'value' in KINDS[this.kind];
  }

  /** The box's size before it is turned. */
  get size() {
    return this.rotation % 180 === 0 ? this.bounds : this.bounds.toReversed();
  }

  /** The symbol grows as far as it fits, and the leads take up the rest. */
  get scale() {
    return Math.min(...KINDS[this.kind].size.map((natural, axis) => this.size[axis] / natural));
  }

  /** From the symbol's frame to the sheet's. */
  get matrix() {
    const [cos, sin] = [COSINES[this.rotation], COSINES[(this.rotation + 270) % 360]];
    return [cos, sin, -sin, cos, this.x + this.width / 2, this.y + this.height / 2];
  }

  /** The caption goes in the padding, so that repainting, zooming to fit and exporting all allow for it. */
  performLayout() {
    const lines = this.#caption();
    const side = this.#freeSide();
    const width = Math.max(0, ...lines.map(({ text, font }) => measureText(text, font).width));
    const overhang = Math.max(0, width - this.width) / 2;
    const room =
      side === 'top' || side === 'bottom'
        ? { [side]: lines.length * LINE_HEIGHT, left: overhang, right: overhang }
        : { [side]: width + GAP };
    this.padding = { top: 0, right: 0, bottom: 0, left: 0, ...room };
  }

  drawMainlayer(gc) {
    const circuit = this.container;
    const state = { standard: circuit.settings.standard, closed: this.closed, angle: (this.rotation * Math.PI) / 180 };
    gc.withState(() => {
      gc.concatCtm(this.matrix);
      drawSymbol(gc, KINDS[this.kind], this.size, this.scale, state);
    });
    this.#drawCaption(gc);

    const loose = this.terminals.filter((terminal) => circuit.wiresAt(terminal).length === 0);
    gc.setStrokeColor('#e0564a');
    for (const { position } of loose) gc.ellipse(...position, 3, 3);
    gc.strokePath();
  }

  normalLeftDclick(event) {
    if (this.kind !== 'switch') return;
    event.window.commandStack.push(new SetTraitCommand(this, 'closed', !this.closed));
    event.handled = true;
  }

  #caption() {
    const lines = [
      { text: this.name, font: NAME_FONT },
      { text: this.value, font: VALUE_FONT },
    ];
    return this.isListed ? lines.filter(({ text }) => text) : [];
  }

  /** The first side that no lead comes out of. */
  #freeSide() {
    const isFree = ([, [x, y]]) => !this.terminals.some(({ direction: [dx, dy] }) => dx === x && dy === y);
    return SIDES.find(isFree)[0];
  }

  #drawCaption(gc) {
    const [lines, side] = [this.#caption(), this.#freeSide()];
    const height = lines.length * LINE_HEIGHT;
    const top = { top: this.y2 + height, bottom: this.y }[side] ?? this.y + (this.height + height) / 2;
    const [x, align] = { right: [this.x2 + GAP, 'left'], left: [this.x - GAP, 'right'] }[side] ?? [
      this.x + this.width / 2,
      'center',
    ];
    gc.setTextAlign(align);
    for (const [index, { text, font }] of lines.entries()) {
      gc.setFont(font);
      gc.showTextAtPoint(text, x, top - (index + 1) * LINE_HEIGHT + 3);
    }
  }

  /** Turns the box about its middle, as nearly as stays on the grid. Turning it again puts it back exactly. */
  #turnBox() {
    const [x, y, width, height] = this.rect;
    const shift = Math.trunc((width - height) / 2 / GRID) * GRID;
    this.rect = [x + shift, y - shift, height, width];
  }
}
