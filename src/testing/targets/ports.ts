/** The ports of components, between which connectors are dragged. */

import { portOf, SAME_FRAME, type Component } from '../../enable/index.js';
import type { Point } from '../../kiva/index.js';
import { describeValue } from '../../traits/index.js';
import { TargetNotFound } from '../errors.js';
import { Port } from '../locations.js';
import { rule, type Rules } from '../target-registry.js';
import type { UIWrapper } from '../ui-wrapper.js';
import { ComponentControl, componentOf } from './components.js';
import { wholePixel, type Aim, type AimOptions, type Control } from './control.js';
import { describeTarget } from './kinds.js';

/** How far out to look for a port's handle, in CSS pixels. On a selected shape it stands off a resize handle. */
const REACHES = [0, 13];

export class PortTarget {
  constructor(
    readonly owner: unknown,
    readonly component: Component,
    readonly name: string,
  ) {}
}

export class PortControl implements Control {
  readonly #shape: ComponentControl;

  constructor(private readonly port: PortTarget) {
    this.#shape = new ComponentControl(port.component, port.owner);
  }

  isVisible = () => this.#shape.isVisible();
  isEnabled = () => this.#shape.isEnabled();
  focus = (wrapper: UIWrapper) => this.#shape.focus(wrapper);

  async aim(wrapper: UIWrapper, { purpose }: AimOptions): Promise<Aim> {
    const { component, name } = this.port;
    const { point, direction } = find(this.port, this.#shape.isYDown());
    const at: Point = [point[0] - component.x, point[1] - component.y];
    const aim = this.#shape.aim(wrapper, { at, purpose }, isConnector);
    if (purpose !== 'drag') return aim;
    const [a, b, c, d] = aim.matrix;
    const angle = Math.atan2(b * direction[0] + d * direction[1], a * direction[0] + c * direction[1]);
    for (const reach of REACHES) {
      const start = wholePixel([aim.point[0] + reach * Math.cos(angle), aim.point[1] + reach * Math.sin(angle)]);
      await wrapper.driver.moveMouse(start);
      if (component.window?.pointer === 'crosshair') return { ...aim, point: start };
    }
    throw new TargetNotFound(`No ConnectTool offers the port ${describeValue(name)} of ${describeTarget(component)}.`);
  }
}

/** Not the library's own test, since the page may have another copy of that. */
const isConnector = (component: Component) => 'fromPort' in component;

function find({ component, name }: PortTarget, isYDown: boolean) {
  const port = portOf(component, name, SAME_FRAME, isYDown);
  if (port) return port;
  const names = [...Object.keys(component.namedPorts ?? {}), 'top', 'right', 'bottom', 'left', 'center'];
  throw new TargetNotFound(
    `There is no port ${describeValue(name)} on ${describeTarget(component)}. It has: ${names.join(', ')}.`,
  );
}

const hasPorts = (target: unknown): target is unknown => componentOf(target) !== undefined;

export const portRules: Rules = {
  interactions: [],
  locations: [
    rule(hasPorts, Port, ({ target }, { name }) => {
      const port = new PortTarget(target, componentOf(target) as Component, name);
      find(port, false);
      return port;
    }),
  ],
};
