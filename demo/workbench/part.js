import { booleanTrait, Component, enumTrait, measureText, registerSceneClass, SetTraitCommand } from 'enable-elements';
import { itemTools, REFERENCE, textTrait } from './item.js';
import { drawSymbol, KINDS, leadEnd } from './kinds.js';

const [NAME_FONT, VALUE_FONT] = ['bold 12px sans-serif', '12px sans-serif'];
const LINE_HEIGHT = 14;
const GAP = 4;
/** Counter-clockwise, as angles go. */
const SIDES = ['right', 'top', 'left', 'bottom'];

/** Where a wire can end: one pin of one part. */
class Terminal {
  constructor(part, pin) {
    this.part = part;
    this.pin = pin;
  }

  get name() {
    return `${this.part.name}.${this.pin.name}`;
  }

  /** From the corner of the part, before that is turned. */
  get offset() {
    const { bounds, scale } = this.part;
    return leadEnd(this.pin, bounds, scale).map((at, axis) => at + bounds[axis] / 2);
  }

  get position() {
    return this.part.getAbsoluteCoords(this.offset);
  }
}

/** A symbol with terminals and a caption. It repaints by itself when a trait changes. */
export class Part extends Component.with({
  kind: enumTrait(Object.keys(KINDS).filter((kind) => kind !== 'note')),
  name: REFERENCE,
  value: textTrait('', { label: 'Value', most: 80 }),
  rotateAngle: enumTrait([0, 90, 180, 270], 0, { label: 'Rotation' }),
  closed: booleanTrait(),
}) {
  #terminals = new Map();

  constructor(options) {
    super({ paddingAcceptsFocus: false, tools: itemTools(), ...options });
    for (const name of ['name', 'value', 'rotateAngle']) this.observe(name, () => this.invalidateLayout());
  }

  get terminals() {
    const { pins } = KINDS[this.kind];
    for (const pin of pins) if (!this.#terminals.has(pin)) this.#terminals.set(pin, new Terminal(this, pin));
    return pins.map((pin) => this.#terminals.get(pin));
  }

  /** Wires end on these. They move as the part is resized, so they are worked out and not stored. */
  get namedPorts() {
    const shares = ([x, y]) => [x / this.width, 1 - y / this.height];
    return Object.fromEntries(KINDS[this.kind].pins.map((pin) => [pin.name, shares(new Terminal(this, pin).offset)]));
  }

  /** Whether it is something to buy, which a ground is not. */
  get isListed() {
    return 'value' in KINDS[this.kind];
  }

  /** The symbol grows as far as it fits, and the leads take up the rest. */
  get scale() {
    return Math.min(...KINDS[this.kind].size.map((natural, axis) => this.bounds[axis] / natural));
  }

  /** The caption goes in the padding, so that repainting, zooming to fit and exporting all allow for it. */
  performLayout() {
    const lines = this.#caption();
    const width = Math.max(0, ...lines.map(({ text, font }) => measureText(text, font).width));
    const overhang = Math.max(0, width - this.#upright[0]) / 2;
    const side = this.#freeSide();
    const room =
      side === 'top' || side === 'bottom'
        ? { [side]: lines.length * LINE_HEIGHT, left: overhang, right: overhang }
        : { [side]: width + GAP };
    this.padding = Object.fromEntries(SIDES.map((own, index) => [own, room[this.#onScreen(index)] ?? 0]));
  }

  drawMainlayer(gc) {
    const circuit = this.container;
    const angle = (this.rotateAngle * Math.PI) / 180;
    const loose = this.terminals.filter((terminal) => circuit.wiresAt(terminal).length === 0);
    gc.translateCtm(this.x + this.width / 2, this.y + this.height / 2);
    const state = { standard: circuit.settings.standard, closed: this.closed, angle };
    drawSymbol(gc, KINDS[this.kind], this.bounds, this.scale, state);
    gc.setStrokeColor('#e0564a');
    for (const { pin } of loose) gc.ellipse(...leadEnd(pin, this.bounds, this.scale), 3, 3);
    gc.strokePath();
    gc.rotateCtm(-angle);
    this.#drawCaption(gc);
  }

  normalLeftDclick(event) {
    if (this.kind !== 'switch') return;
    event.window.commandStack.push(new SetTraitCommand(this, 'closed', !this.closed));
    event.handled = true;
  }

  /** The size of the box as it lies on the sheet. */
  get #upright() {
    return this.rotateAngle % 180 === 0 ? this.bounds : this.bounds.toReversed();
  }

  /** Which way one of its own sides faces. */
  #onScreen(index) {
    return SIDES[(index + this.rotateAngle / 90) % 4];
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
    const taken = KINDS[this.kind].pins.map(({ direction: [x, y] }) => this.#onScreen(x === 0 ? 2 - y : 1 - x));
    return ['top', 'right', 'left', 'bottom'].find((side) => !taken.includes(side));
  }

  /** Upright, about the middle of the part. */
  #drawCaption(gc) {
    const [lines, side, [right, up]] = [this.#caption(), this.#freeSide(), this.#upright.map((length) => length / 2)];
    const height = lines.length * LINE_HEIGHT;
    const top = { top: up + height, bottom: -up }[side] ?? height / 2;
    const [x, align] = { right: [right + GAP, 'left'], left: [-right - GAP, 'right'] }[side] ?? [0, 'center'];
    gc.setTextAlign(align);
    for (const [index, { text, font }] of lines.entries()) {
      gc.setFont(font);
      gc.showTextAtPoint(text, x, top - (index + 1) * LINE_HEIGHT + 3);
    }
  }
}

// That is all that cut, copy and paste need.
registerSceneClass('workbench:Part', Part);
