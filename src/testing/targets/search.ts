/** Finding by id and by name, among elements, the components of canvases and the items of menus. */

import { describeValue } from '../../traits/index.js';
import { collapse, labelText } from '../dom/state.js';
import { elementsIn, isElement, isNode, isTag } from '../dom/tree.js';
import { TargetNotFound } from '../errors.js';
import { componentOf, componentsIn } from './components.js';
import { tabOf } from './docks.js';
import { describeTarget, isCanvas, isComponent, isDock, isDockPane, isMenuHost, MenuEntry } from './kinds.js';
import { entriesIn, entryOf } from './menus.js';

const NAMED_BY_TEXT = 'button, a, summary, option, th, [role=button], [role=tab], [role=option], [role=columnheader]';
const MOST_LISTED = 30;

export const isSearchable = (target: unknown): target is object =>
  isNode(target) || isComponent(target) || entriesIn(target).length > 0;

/** Whether an element is only the drawing of something that is found in another way. */
function isDrawing(element: HTMLElement): boolean {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  if (isCanvas(host)) return element.closest('[role=listbox]') !== null;
  if (isDock(host)) return element.matches('[role=tab], [role=tabpanel]');
  return isMenuHost(host) && element.matches('[part=item], [part=tool], [part=menu]');
}

/** The root and all that is inside it. A tag comes before what it stands for. */
function targetsIn(root: object): unknown[] {
  const component = componentOf(root);
  const elements = isNode(root) ? [...(isElement(root) ? [root] : []), ...elementsIn(root as ParentNode)] : [];
  const tab = isDockPane(root) ? tabOf(root) : undefined;
  return [
    ...elements.filter((element) => !isDrawing(element)),
    ...(tab ? elementsIn(tab) : []),
    ...(component ? componentsIn(component) : []),
    ...elements.filter(isCanvas).flatMap(componentsIn),
    ...[root, ...elements.filter((element) => element !== root && !entryOf(element))].flatMap(entriesIn),
  ];
}

function labelsOf(element: HTMLElement): unknown[] {
  const { label, heading } = element as { label?: unknown; heading?: unknown };
  const root = element.getRootNode() as Partial<Document>;
  const ids = element.getAttribute('aria-labelledby')?.split(/\s+/);
  return [
    element.ariaLabel,
    ids?.map((id) => root.getElementById?.(id)?.textContent).join(' '),
    label,
    heading,
    labelText(element),
    element.matches(NAMED_BY_TEXT) && element.textContent,
    isTag(element, 'input') && /^(button|submit|reset)$/.test(element.type) && element.value,
    isTag(element, 'fieldset') && element.querySelector('legend')?.textContent,
  ];
}

/** What a target answers to, in ranks: its name, its labels, its CSS parts, a component's text. */
function namesOf(target: unknown): unknown[][] {
  const item = entryOf(target)?.item ?? (isMenuHost(target) ? target.manager : undefined);
  if (item) return [[], [item.label, item.name, isElement(target) && target.ariaLabel]];
  const component = componentOf(target);
  if (component) return [[component.name], [], [], [(component as { text?: unknown }).text]];
  if (!isElement(target) || isTag(target, 'slot', 'meta')) return [];
  const labels = labelsOf(target).map((label) => typeof label === 'string' && collapse(label));
  return [[target.getAttribute('name')], labels, [...target.part]];
}

const idsOf = (target: unknown) => [[(target instanceof MenuEntry ? target.item : (target as { id?: unknown })).id]];

/**
 * Of several matches, one that a person could use now wins. After that the better rank does, then the root's own
 * tree over a shadow root inside it, and then the first.
 */
export function search(root: object, kind: 'id' | 'name', wanted: string, usability: (target: unknown) => number) {
  const targets = targetsIn(root);
  const keysOf = kind === 'id' ? idsOf : namesOf;
  const home = isNode(root) ? root.getRootNode() : null;
  const isInner = (target: unknown) => Number(isElement(target) && target.getRootNode() !== home);
  const matches = targets.flatMap((target) => {
    const rank = wanted ? keysOf(target).findIndex((keys) => keys.includes(wanted)) : -1;
    return rank < 0 ? [] : { target, rank, isInner: isInner(target), usability: usability(target) };
  });
  // An id is exact: the page's own must not lose to one inside some element for being hidden.
  const [best] = matches.sort(
    (a, b) =>
      (kind === 'id' ? a.isInner - b.isInner : 0) ||
      b.usability - a.usability ||
      a.rank - b.rank ||
      a.isInner - b.isInner,
  );
  if (best) return best.target;

  const ordered = targets.toSorted((a, b) => isInner(a) - isInner(b));
  const known = [...new Set(ordered.flatMap((target) => keysOf(target).slice(0, 2).flat()).filter(Boolean))];
  const listed = known.slice(0, MOST_LISTED).map(describeValue).join(', ') + (known.length > MOST_LISTED ? ', …' : '');
  throw new TargetNotFound(
    `Nothing in ${describeTarget(root)} has the ${kind} ${describeValue(wanted)}. There are: ${listed || 'none'}.`,
  );
}
