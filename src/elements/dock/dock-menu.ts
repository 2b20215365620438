import { Action, Group as ActionGroup, MenuManager } from '../../actions/index.js';
import {
  confined,
  dock as docked,
  move,
  placeOf,
  raise,
  SIDES,
  type DockPlace,
  type Group,
} from '../../tasks/index.js';
import { headingOf, rightsOf, toggleMaximized, type DockAccess } from './dock-access.js';
import { floatSize } from './dock-drags.js';
import { dockLabels } from './dock-labels.js';

const literal = (text: string) => text.replaceAll('&', '&&');

/** All that a drag can do to a pane, and more, as a menu. */
export function menuFor(dock: DockAccess, group: Group, id: string): MenuManager {
  const { panes } = dock;
  const { center, groups, isNarrow } = dock.arrangement();
  const [rights, isCentral, isFloating] = [rightsOf(dock, id), panes.isCentral(id), group.area === 'floating'];

  const item = (name: string, onPerform: () => unknown, visible = true) => new Action({ name, onPerform, visible });
  const going = (name: string, place: DockPlace, visible = true) =>
    item(name, () => panes.all.has(id) && dock.moved(move(panes.state, id, place), id), visible);
  const menu = (name: string, items: (Action | MenuManager)[]) =>
    new MenuManager(...items, { name, visible: items.length > 0 });

  const neighbours = groups
    .filter((other) => other.area !== 'floating' && !other.panes.includes(id))
    .filter((other) => (other.area === 'center') === isCentral)
    .map(({ active }) =>
      menu(literal(headingOf(dock, active)), [
        going(dockLabels.tabWith, { tabWith: active }),
        ...SIDES.map((side) => going(dockLabels.beside[side], { beside: active, side })),
      ]),
    );
  const sides = isCentral ? [] : SIDES.map((area) => going(dockLabels.sides[area], { area }));
  const hasTabs = group.panes.length > 1;
  const moves = new ActionGroup(
    menu(dockLabels.moveTo, sides),
    menu(dockLabels.putBy, neighbours),
    going(dockLabels.splitRight, { beside: id, side: 'right' }, hasTabs),
    going(dockLabels.splitDown, { beside: id, side: 'bottom' }, hasTabs),
    { visible: rights.move },
  );

  const room = dock.room();
  const { width, height } = floatSize(group);
  const offset = 24 * panes.state.floating.length;
  const float = confined({ x: (room.width - width) / 2 + offset, y: room.height / 6 + offset, width, height }, room);
  const closed = [...panes.all].filter(([other, pane]) => pane.hidden && pane.closable && placeOf(panes.state, other));
  return new MenuManager(
    moves,
    going(dockLabels.float, { float }, rights.float && !isFloating),
    item(
      dockLabels.dock,
      () => dock.moved(raise(docked(panes.state, id), id), id),
      isFloating && rights.move && !isNarrow,
    ),
    item(center ? dockLabels.maximize : dockLabels.restore, () => toggleMaximized(dock, id)),
    item(dockLabels.closePane, () => panes.all.get(id)?.close(), rights.close),
    new ActionGroup(
      menu(
        dockLabels.show,
        closed.map(([other, pane]) => item(literal(headingOf(dock, other)), () => pane.show())),
      ),
    ),
    { name: literal(dockLabels.menu(headingOf(dock, id))) },
  );
}
