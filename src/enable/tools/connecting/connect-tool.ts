import type { Point } from '../../../kiva/index.js';
import { booleanTrait, functionTrait } from '../../../traits/index.js';
import { changeOf, ChangesCommand } from '../../commands/changes-command.js';
import { Component } from '../../components/component.js';
import { Connector, endsName, routeTrait } from '../../components/connectors/connector.js';
import { portOf } from '../../components/connectors/ends.js';
import { isConnector } from '../../components/connectors/is-connector.js';
import { routeAlone, wiringOf } from '../../components/connectors/wiring.js';
import { Container } from '../../components/containers/container.js';
import { EnableKeyEvent, type EnableEvent, type EnableMouseEvent } from '../../events/events.js';
import type { EventOfSuffix, EventSuffix } from '../../events/handlers.js';
import { pointIn, pointOut } from '../../geometry/frame.js';
import { distance, plus } from '../../geometry/vectors.js';
import { componentName } from '../../messages/component-name.js';
import { canvasLabels } from '../../messages/labels.js';
import { frameInside, isHeldBy } from '../../scene/frames.js';
import { GOES_FIRST, HANDLES, NODE } from '../../scene/keys.js';
import type { EnableWindow } from '../../window/enable-window.js';
import { isPlainKey } from '../arrow-keys.js';
import { hasLeft, toolFor } from '../edit-tool.js';
import type { Handle, Placing } from '../handle.js';
import { StepTool } from '../step-tool.js';
import { BendTool } from './bend-tool.js';
import { nearestFirst, PortFinder, type Place, type Spot } from './port-finder.js';

/** What a connector joins. A port is `''` for an end on the outline. */
export interface ConnectorEnds {
  readonly from: Component;
  readonly fromPort: string;
  readonly to: Component;
  readonly toPort: string;
}

/** A connector that is being drawn, or one whose end is being moved. */
interface Draft {
  readonly finder: PortFinder;
  readonly window: EnableWindow | null;
  readonly connector: Connector | null;
  readonly moves: 'from' | 'to';
  fixed: Spot;
  loose: Spot | null;
}

/** How far a port's handle stands off a resize handle that it would lie on, in CSS pixels. */
const STAND_OFF = 13;

function endsOf({ fixed, moves }: Draft, loose: Place): ConnectorEnds {
  const [from, to] = moves === 'to' ? [fixed, loose] : [loose, fixed];
  return { from: from.component, fromPort: from.port, to: to.component, toPort: to.port };
}

const isSameSpot = (a: Place, b: Place | null) => a.component === b?.component && a.port === b.port;

/** The one after `spot`, or before it, going round. */
const beside = (spots: readonly Spot[], spot: Spot | null, by: number) =>
  spots.at((spots.findIndex((each) => isSameSpot(each, spot)) + by) % spots.length) ?? null;

/**
 * Draws connectors between the shapes in a container, moves their ends, and bends them. Put it in that container's
 * `tools`.
 *
 * @example
 * sheet.tools.push(new ConnectTool(sheet, { canConnect: ({ from, to }) => from !== to }));
 */
export class ConnectTool extends StepTool.with({
  /** Refuses a pair of ends by giving `false`. It is also given the connector whose end is being moved, if any. */
  canConnect: functionTrait<(ends: ConnectorEnds, connector: Connector | null) => boolean>(),
  /** Makes a new connector. The default is a plain one with the tool's `route`. */
  create: functionTrait<(ends: ConnectorEnds) => Connector>(),
  route: routeTrait('orthogonal'),
  autoPan: booleanTrait(true),
}) {
  /** @internal */
  readonly [GOES_FIRST] = true;

  readonly #bender = new BendTool();
  #draft: Draft | null = null;
  /** Whether the draft is in the hands of the keyboard. */
  #isChoosing = false;

  override dispatch<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void {
    if (this.#isChoosing && this.#draft) {
      this.#whileChoosing(this.#draft, event, suffix);
      return;
    }
    super.dispatch(event, suffix);
    if (!event.handled && event instanceof EnableKeyEvent) this.#bends.dispatch(event, suffix);
  }

  override cleanup(window: EnableWindow): void {
    super.cleanup(window);
    this.#bender.cleanup(window);
    if (this.#draft?.window === window) this.dragCancel();
  }

  /** @internal */
  [HANDLES](place: Placing, window: EnableWindow): Handle[] {
    const [{ component, box }, finder] = [place, this.#finder(window)];
    if (!finder || !isHeldBy(component[NODE], finder.sheet[NODE])) return [];
    const handle = (point: Point, kind: 'port' | 'point', draft: () => Draft | null): Handle => ({
      ...{ place, point, kind, cursor: 'crosshair', tool: this },
      grab: (event) => {
        this.#draft = draft();
        super.beginDrag(event);
      },
    });
    if (isConnector(component)) {
      const ends = (['from', 'to'] as const).flatMap((end, index) => {
        const point = component.points.at(-index);
        return point
          ? handle(pointOut(box.frame, point), 'point', () => draftOfEnd(finder, window, component, end))
          : [];
      });
      return [...ends, ...this.#bends[HANDLES](place)];
    }
    const taken = toolFor(component, 'resize')?.handlesAt(place) ?? [];
    return this.#starts(finder, finder.portsOf(component)).flatMap((spot) => {
      const port = portOf(component, spot.port, box.frame);
      const isCovered = port && taken.some(({ point }) => distance(point, port.point) < STAND_OFF);
      return port
        ? handle(plus(port.point, port.direction, isCovered ? STAND_OFF : 0), 'port', () =>
            newDraft(finder, window, spot),
          )
        : [];
    });
  }

  /** @internal */
  override normalMouseMove(event: EnableMouseEvent): void {
    const finder = this.#finder(event.window);
    if (!finder || this.#draft) return;
    const { shape, near } = finder.under(event);
    const [port] = this.#starts(finder, near);
    const shown = port?.component ?? shape;
    // One that is selected alone has handles for its ports.
    const hasHandles = event.window?.selection.length === 1 && event.window.selection[0] === shown;
    if (shown && !hasHandles)
      event.window?.showHints(finder.sheet, {
        ports: this.#starts(finder, finder.portsOf(shown)).map(({ point }) => point),
        current: port?.point,
      });
    if (port) event.pointer ??= 'crosshair';
  }

  /** @internal */
  override normalKeyPressed(event: EnableKeyEvent): void {
    const [{ key, target, window }, finder] = [event, this.#finder(event.window)];
    if (key.toLowerCase() !== 'c' || !isPlainKey(event) || !target || !window || !finder || this.#draft) return;
    const drafts = isConnector(target)
      ? [draftOfEnd(finder, window, target, event.shiftDown ? 'from' : 'to')].filter((draft) => draft !== null)
      : finder.choicesOn(target).map((spot) => newDraft(finder, window, spot));
    if (drafts.length === 0) return;
    event.handled = true;
    for (const draft of drafts) draft.loose = this.#choicesFor(draft)[0] ?? null;
    const length = ({ fixed, loose }: Draft) => (loose ? distance(fixed.point, loose.point) : Number.MAX_VALUE);
    const [draft] = drafts.sort((a, b) => length(a) - length(b));
    if (!draft?.loose) {
      window.fire('announced', canvasLabels.nothingToConnect);
      return;
    }
    [this.#draft, this.#isChoosing] = [draft, true];
    window.setMouseOwner(this);
    this.#showChoice(draft);
  }

  /** @internal */
  override isDraggable(_x: number, _y: number, event: EnableMouseEvent): boolean {
    const finder = this.#finder(event.window);
    return finder !== null && this.#starts(finder, finder.under(event).near).length > 0;
  }

  /** @internal */
  override dragging(event: EnableMouseEvent): void {
    const draft = this.#draft;
    if (!draft) return;
    const { finder } = draft;
    const [{ shape, near }, point] = [finder.under(event), event.positionIn(finder.sheet)];
    const onBody = shape && shape !== draft.fixed.component ? nearestFirst(finder.choicesOn(shape), point) : [];
    draft.loose = (near.length > 0 ? near : onBody).find((spot) => this.#allows(draft, spot)) ?? null;
    const isRefused = !draft.loose && near.length + onBody.length > 0;
    event.pointer = isRefused ? 'not-allowed' : 'crosshair';
    this.#show(draft, draft.loose?.component ?? shape, point);
  }

  /** @internal */
  override dragEnd(): void {
    const draft = this.#draft;
    this.dragCancel();
    // The scene may have changed since the end was chosen.
    if (!draft?.loose || !this.#allows(draft, draft.loose)) return;
    const [{ connector, finder, window }, ends] = [draft, endsOf(draft, draft.loose)];
    if ([ends.from, ends.to, connector ?? finder.sheet].some((component) => hasLeft(component, window))) return;
    if (!connector)
      this.pushNew(finder.sheet, this.create?.(ends) ?? new Connector({ ...ends, route: this.route }), window);
    else
      this.pushStep(
        new ChangesCommand(canvasLabels.reconnect(componentName(connector)), [changeOf(connector, { ...ends })]),
        window,
      );
  }

  /** A click on a port is one on its shape. @internal */
  override dragClick(event: EnableMouseEvent): void {
    const draft = this.#draft;
    this.dragCancel();
    if (draft && !draft.connector) event.window?.selectionModel.press(draft.fixed.component, event)();
  }

  /** @internal */
  override dragCancel(): void {
    const window = this.#draft?.window;
    if (this.#isChoosing && window?.mouseOwner === this) window.setMouseOwner(null);
    [this.#draft, this.#isChoosing] = [null, false];
    window?.showHints(null);
  }

  protected override beginDrag(event: EnableMouseEvent): void {
    const finder = this.#finder(event.window);
    const spot = finder && this.#starts(finder, finder.under(event).near)[0];
    this.#draft = finder && spot ? newDraft(finder, event.window, spot) : null;
    super.beginDrag(event);
  }

  get #bends(): BendTool {
    const { component, commandStack, enabled } = this;
    return Object.assign(this.#bender, { component, commandStack, enabled });
  }

  #finder(window: EnableWindow | null): PortFinder | null {
    return this.enabled && this.component instanceof Container ? new PortFinder(this.component, window) : null;
  }

  #allows(draft: Draft, loose: Place): boolean {
    return !isSameSpot(draft.fixed, loose) && (this.canConnect?.(endsOf(draft, loose), draft.connector) ?? true);
  }

  /** Those of some spots from which `canConnect` lets a connector go anywhere. */
  #starts(finder: PortFinder, spots: Spot[]): Spot[] {
    if (!this.canConnect) return spots;
    return spots.filter((spot) => {
      const draft = newDraft(finder, null, spot);
      return finder.mayHave((place) => this.#allows(draft, place));
    });
  }

  /** The other shapes' ports, nearest first. */
  #choicesFor(draft: Draft): Spot[] {
    const spots = draft.finder
      .allChoices()
      .filter((spot) => spot.component !== draft.fixed.component && this.#allows(draft, spot));
    return nearestFirst(spots, draft.fixed.point);
  }

  #whileChoosing(draft: Draft, event: EnableEvent, suffix: EventSuffix): void {
    if (!(event instanceof EnableKeyEvent)) {
      if (/Down$|Cancel$/.test(suffix)) this.dragCancel();
      return;
    }
    event.handled = true;
    if (suffix !== 'keyPressed') return;
    const { key, shiftDown } = event;
    if (key === 'Enter') {
      this.dragEnd();
    } else if (key === 'Escape' || !this.enabled) {
      this.dragCancel();
    } else if (key === 'ArrowUp' || key === 'ArrowDown') {
      const starts = draft.connector ? [] : this.#starts(draft.finder, draft.finder.choicesOn(draft.fixed.component));
      draft.fixed = beside(starts, draft.fixed, key === 'ArrowUp' ? -1 : 1) ?? draft.fixed;
      if (!draft.loose || !this.#allows(draft, draft.loose)) draft.loose = this.#choicesFor(draft)[0] ?? null;
      this.#showChoice(draft);
    } else if (key === 'ArrowLeft' || key === 'ArrowRight' || key === 'Tab') {
      draft.loose = beside(this.#choicesFor(draft), draft.loose, key === 'ArrowLeft' || shiftDown ? -1 : 1);
      this.#showChoice(draft);
    }
  }

  #showChoice(draft: Draft): void {
    const { loose, window } = draft;
    if (loose && window?.zoomable) window.reveal(loose.component);
    this.#show(draft, loose?.component ?? null, draft.fixed.point);
    window?.fire(
      'announced',
      loose ? canvasLabels.connecting(endsName(endsOf(draft, loose))) : canvasLabels.nothingToConnect,
    );
  }

  /** Shows the route that the draft would take, to its loose end or else to a point, and the ports of a shape. */
  #show(draft: Draft, shape: Component | null, point: Point): void {
    const { finder, connector, loose, window } = draft;
    const frame = frameInside(finder.sheet[NODE]);
    const end = loose ?? { component: new Component({ position: pointOut(frame, point) }), port: '', point };
    const probe = new Connector({ ...endsOf(draft, end), route: connector?.route ?? this.route });
    const sketch = routeAlone(probe, wiringOf(finder.sheet[NODE])).points.map((each) => pointIn(frame, each));
    const ports = (shape ? finder.portsOf(shape) : [])
      .filter((spot) => this.#allows(draft, spot))
      .map((spot) => spot.point);
    window?.showHints(finder.sheet, { sketch, ports, current: loose && sketch.at(draft.moves === 'to' ? -1 : 0) });
  }
}

function newDraft(finder: PortFinder, window: EnableWindow | null, fixed: Spot): Draft {
  return { finder, window, connector: null, moves: 'to', fixed, loose: null };
}

function draftOfEnd(
  finder: PortFinder,
  window: EnableWindow,
  connector: Connector,
  moves: 'from' | 'to',
): Draft | null {
  const [component, port] = moves === 'to' ? [connector.from, connector.fromPort] : [connector.to, connector.toPort];
  return component && { finder, window, connector, moves, fixed: finder.spotOf(component, port), loose: null };
}
