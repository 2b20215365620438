import { topModal } from '../dom/state.js';
import { isElement, isWithin } from '../dom/tree.js';
import { TargetById, TargetByName } from '../locations.js';
import { rule, type Rules } from '../target-registry.js';
import { CanvasControl, ComponentControl, componentOf, componentRules } from './components.js';
import { CodeControl, codeEditorRules } from './code-editors.js';
import { controlRules, type Control } from './control.js';
import { CellControl, dataViewOf, dataViewRules } from './data-views.js';
import { dockRules, PaneControl, SideControl, SideTarget } from './docks.js';
import { ElementControl, faceOf } from './element-control.js';
import { dropDownRules, droppedOption, elementRules } from './elements.js';
import { isCanvas, isCodeEditor, isDockPane } from './kinds.js';
import { EntryControl, entryOf, menuRules } from './menus.js';
import { ownMenuRules } from './own-menus.js';
import { PortControl, portRules, PortTarget } from './ports.js';
import { isSearchable, search } from './search.js';

function controlOf(target: unknown): Control | undefined {
  const [component, entry, view] = [componentOf(target), entryOf(target), dataViewOf(target)];
  if (component) return new ComponentControl(component, target);
  if (entry) return new EntryControl(entry);
  if (isCanvas(target)) return new CanvasControl(target);
  if (target instanceof PortTarget) return new PortControl(target);
  if (target instanceof SideTarget) return new SideControl(target);
  if (isDockPane(target)) return new PaneControl(target);
  if (isCodeEditor(target)) return new CodeControl(target);
  if (!isElement(target)) return undefined;
  return view ? new CellControl(target, view) : new ElementControl(droppedOption(target) ?? target);
}

/** 2 for what is in the modal dialog, 1 for anything else that shows, and 0 for the rest. */
function usability(target: unknown): number {
  if (!controlOf(target)?.isVisible()) return 0;
  const modal = isElement(target) && topModal(target.ownerDocument);
  return modal && isWithin(faceOf(target), modal) ? 2 : 1;
}

const generalRules: Rules = {
  interactions: controlRules(controlOf),
  locations: [
    rule(isSearchable, TargetById, ({ target }, { id }) => search(target, 'id', id, usability)),
    rule(isSearchable, TargetByName, ({ target }, { name }) => search(target, 'name', name, usability)),
  ],
};

/** The particular before the general. */
export const BUILT_IN: readonly Rules[] = [
  componentRules,
  portRules,
  menuRules,
  ownMenuRules,
  dataViewRules,
  dockRules,
  codeEditorRules,
  dropDownRules,
  elementRules,
  generalRules,
];
