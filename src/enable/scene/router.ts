import type { Point } from '../../kiva/index.js';
import { EnableKeyEvent, type EnableEvent } from '../events/events.js';
import type { EventOfSuffix, EventSuffix } from '../events/handlers.js';
import { NODE } from './keys.js';
import type { SceneNode } from './scene-node.js';

/** Sends events on to the components under the pointer, and tells each when the pointer enters and leaves. */
export class Router {
  readonly #under = { mouseLeave: [] as readonly SceneNode[], dragLeave: [] as readonly SceneNode[] };

  /** @param at The nodes at a point, topmost first. */
  constructor(
    private readonly host: SceneNode,
    private readonly at: (point: Point, scale: number) => readonly SceneNode[],
  ) {}

  forget(node: SceneNode): void {
    for (const leave of ['mouseLeave', 'dragLeave'] as const) {
      if (this.#under[leave].includes(node)) this.#under[leave] = this.#under[leave].filter((each) => each !== node);
    }
  }

  route<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void {
    // The move that follows an enter finds out which components were entered.
    if (suffix === 'mouseEnter') return;
    if (suffix === 'mouseLeave' || suffix === 'dragLeave') {
      this.#cross(event, suffix, []);
      return;
    }
    if (event instanceof EnableKeyEvent && event.target) {
      this.#leadingTo(event.target[NODE])?.component.dispatch(event, suffix);
      return;
    }
    const nodes = this.at([event.x, event.y], event.scale);
    if (suffix === 'mouseMove') this.#cross(event, 'mouseLeave', nodes);
    if (suffix === 'dragOver') this.#cross(event, 'dragLeave', nodes);
    for (const { component } of nodes) if (!event.handled) component.dispatch(event, suffix);
  }

  /** The node here that is `target` or shows it. */
  #leadingTo(target: SceneNode): SceneNode | undefined {
    const hosts = target.hosts();
    return hosts.includes(this.host) ? target : hosts.map((host) => this.#leadingTo(host)).find(Boolean);
  }

  #cross(event: EnableEvent, leave: 'mouseLeave' | 'dragLeave', now: readonly SceneNode[]): void {
    const before = this.#under[leave];
    this.#under[leave] = now;
    // Each is told, whether or not another handled it.
    const tell = (nodes: readonly SceneNode[], except: readonly SceneNode[], suffix: EventSuffix) => {
      for (const node of nodes) {
        if (!except.includes(node)) node.component.dispatch(event as EventOfSuffix[EventSuffix], suffix);
        event.handled = false;
      }
    };
    tell(before, now, leave);
    if (leave === 'mouseLeave') tell(now, before, 'mouseEnter');
  }
}
