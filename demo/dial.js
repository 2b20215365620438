// A custom component and a custom tool.

import { Component, DragTool, rangeTrait, registerSceneClass, SetTraitCommand } from 'enable-elements';

/** The needle sweeps three quarters of a turn, clockwise from the bottom left. */
const [START, SWEEP] = [1.25 * Math.PI, 1.5 * Math.PI];

export class Dial extends Component.with({ value: rangeTrait(0, 100, 35) }) {
  constructor(options) {
    super({ bounds: [120, 120], ...options });
    this.tools.push(new NeedleTool(this));
  }

  get centre() {
    return [this.x + this.width / 2, this.y + this.height / 2];
  }

  get radius() {
    return Math.min(this.width, this.height) / 2;
  }

  /** The point at a value's angle, a share of the way out from the centre. */
  pointAt(value, share) {
    const angle = START - (SWEEP * value) / 100;
    const [x, y] = this.centre;
    return [x + this.radius * share * Math.cos(angle), y + this.radius * share * Math.sin(angle)];
  }

  isIn(x, y) {
    return Math.hypot(x - this.centre[0], y - this.centre[1]) <= this.radius;
  }

  drawMainlayer(gc) {
    const ticks = Array.from({ length: 11 }, (_, index) => index * 10);
    gc.arc(...this.centre, this.radius, 0, 2 * Math.PI);
    gc.lineSet(
      ticks.map((value) => this.pointAt(value, 0.85)),
      ticks.map((value) => this.pointAt(value, 1)),
    );
    gc.strokePath();

    const text = String(Math.round(this.value));
    gc.setFont(`${this.radius / 4}px sans-serif`);
    gc.showTextAtPoint(text, this.centre[0] - gc.getTextExtent(text)[2] / 2, this.centre[1] - this.radius * 0.7);

    gc.setStrokeColor('tomato');
    gc.setFillColor('tomato');
    gc.setLineWidth(2);
    gc.lines([this.centre, this.pointAt(this.value, 0.65)]);
    gc.strokePath();
    gc.drawMarkerAtPoints([this.pointAt(this.value, 0.65)], 5, 'circle');
  }
}

registerSceneClass('Dial', Dial);

/** Turns a dial by the tip of its needle, as one step of undo. */
class NeedleTool extends DragTool {
  isDraggable(x, y, event) {
    const [tipX, tipY] = this.component.pointAt(this.component.value, 0.65);
    return Math.hypot(x - tipX, y - tipY) < 5 + 6 / event.scale;
  }

  normalMouseMove(event) {
    if (this.isDraggable(event.x, event.y, event)) event.pointer = 'grab';
  }

  dragStart() {
    this.before = this.component.value;
  }

  dragging({ x, y }) {
    const [centreX, centreY] = this.component.centre;
    const fromTop = Math.atan2(x - centreX, y - centreY);
    this.component.value = Math.min(100, Math.max(0, 50 + (100 * fromTop) / SWEEP));
  }

  dragEnd({ window }) {
    const { value } = this.component;
    this.dragCancel();
    window.commandStack.push(new SetTraitCommand(this.component, 'value', value, { name: 'Turn Dial' }));
  }

  dragCancel() {
    this.component.value = this.before;
  }
}
