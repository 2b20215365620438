import { translationMatrix, type Point } from '../../kiva/index.js';
import { KeySpec } from '../../traits/index.js';
import { outermostOf, reframed, runsWithin } from '../commands/reframing.js';
import { AddCommand, RemoveCommand } from '../commands/structure-commands.js';
import { listComponents, type Components } from '../components/component-trait.js';
import type { Component } from '../components/component.js';
import { Container } from '../components/containers/container.js';
import type { EnableEvent, EnableKeyEvent, EnableMouseEvent } from '../events/events.js';
import { Interactor } from '../events/interactor.js';
import { centerOf, extentOf, intersection, isEmpty, NOWHERE, rectOf, snapped, union } from '../geometry/extent.js';
import { extentIn, inverse, nested } from '../geometry/frame.js';
import { minus } from '../geometry/vectors.js';
import { componentsName } from '../messages/component-name.js';
import { canvasLabels } from '../messages/labels.js';
import { cloneComponents } from '../saving/clone.js';
import { byDrawingOrder, frameAround, frameInside } from '../scene/frames.js';
import { FOLLOWS, IS_GROUP, NODE } from '../scene/keys.js';
import { watchersOf } from '../scene/watcher.js';
import { GroupCommand, UngroupCommand } from '../tools/group-commands.js';
import type { EnableWindow } from '../window/enable-window.js';
import { hasEditableText } from './text-editing.js';

/** How far a copy steps aside from a shape that it would cover exactly, in CSS pixels. */
const STEP_ASIDE = 20;

const isShape = (component: Component) => !(FOLLOWS in component);

const withCommandKey = (key: string, ...more: 'shift'[]) => [
  new KeySpec(key, 'control', ...more),
  new KeySpec(key, 'meta', ...more),
];

const KEYS = [
  ['delete', [new KeySpec('Delete'), new KeySpec('Backspace')]],
  ['duplicate', withCommandKey('d')],
  ['group', withCommandKey('g')],
  ['ungroup', withCommandKey('g', 'shift')],
  ['editText', [new KeySpec('F2')]],
] as const;

/** What a person can do to the selection of a window. Each method makes at most one step of undo. */
export class SceneEditor {
  /**
   * Takes the keys and the double click while the window is `editable`.
   * @internal
   */
  readonly input: Interactor = Object.assign(new Interactor(), {
    normalKeyPressed: (event: EnableKeyEvent) => {
      const [name] = KEYS.find(([, keys]) => keys.some((key) => key.match(event))) ?? [];
      if (!name || !this.#takes(event)) return;
      try {
        this[name]();
      } catch (error) {
        this.#window.fire('failed', error);
      }
    },
    normalLeftDclick: (event: EnableMouseEvent) => {
      const component = this.#window.componentAt(...event.windowPosition);
      if (component && component.selectable !== false && hasEditableText(component) && this.#takes(event))
        this.editText(component);
    },
  });

  readonly #window: EnableWindow;

  /** @internal */
  constructor(window: EnableWindow) {
    this.#window = window;
  }

  /** Whether each method would do anything now. `copy` stands for `cut` and `duplicate` too. */
  get can(): Readonly<Record<'delete' | 'copy' | 'group' | 'ungroup', boolean>> {
    const selected = this.#selected;
    const { length } = selected.filter(isShape);
    return {
      delete: selected.length > 0,
      copy: length > 0,
      group: length > 1,
      ungroup: selected.some((each) => IS_GROUP in each),
    };
  }

  /** Removes the selection, with its connectors. */
  delete(): void {
    this.removeAs(this.#selected, canvasLabels.remove);
  }

  /** Adds copies of the selection, and of the connectors within it, beside the originals. */
  duplicate(): void {
    const container = this.home;
    if (container) this.#add(container, this.copiesFor(container), canvasLabels.duplicate);
  }

  group(): void {
    if (!this.can.group) return;
    const command = new GroupCommand(this.#selected);
    if (this.#window.allows('adding', [command.group])) this.#window.commandStack.push(command);
  }

  ungroup(): void {
    const groups = this.#selected.filter((component) => IS_GROUP in component);
    if (groups.length > 0 && this.#window.allows('deleting', groups))
      this.#window.commandStack.push(new UngroupCommand(groups));
  }

  /** Adds new components as pasting does: in view, beside any shape that they would cover exactly, and selected. */
  insert(components: Components): void {
    const [added, root] = [listComponents('insert()', [components]), this.#root];
    if (root) this.#add(root, added, canvasLabels.paste);
  }

  /** Opens a box to edit a text in place. The default is that of the component that has the focus, or is selected. */
  editText(component = this.#window.focusOwner ?? this.#window.selection[0]): void {
    if (component && hasEditableText(component) && this.#window.frameOf(component)) this.#window.textInEdit = component;
  }

  /** The container that all the selected shapes are in, else the root. @internal */
  protected get home(): Container | null {
    const [first, ...others] = this.#selected.filter(isShape).map(({ container }) => container);
    return first && others.every((each) => each === first) ? first : this.#root;
  }

  /**
   * Adds components that are placed as children of the root would be to a container, if that is still shown.
   * @internal
   */
  protected insertInto(container: Container | null, components: readonly Component[]): void {
    const root = this.#root;
    if (!container || !root || !this.#window.frameOf(container)) {
      this.insert(components);
      return;
    }
    const frame = nested(inverse(frameInside(container[NODE])), frameInside(root[NODE]));
    const degrees = root[NODE].screenAngle - container[NODE].screenAngle;
    for (const component of container === root ? [] : components)
      Object.assign(component, reframed(component, frame, degrees));
    this.#add(container, components, canvasLabels.paste);
  }

  /** What is selected and would be in a copy. @internal */
  protected get copyable(): readonly Component[] {
    const originals = new Set(this.#originals);
    return this.#selected.filter((each) => originals.has(each));
  }

  /** @internal */
  protected removeAs(components: readonly Component[], label: (name: string) => string): void {
    const held = components.filter((component) => component.container && this.#window.frameOf(component));
    const attached = watchersOf(held.map((each) => each[NODE])).flatMap((watcher) => watcher.attachedTo(held));
    if (held.length > 0 && this.#window.allows('deleting', [...held, ...attached]))
      this.#window.commandStack.push(new RemoveCommand(held, { name: label(componentsName(held)) }));
  }

  /**
   * Copies of the selected shapes and of the connectors between them, placed as children of `container` would be.
   * @internal
   */
  protected copiesFor(container = this.#root): Component[] {
    const originals = this.#originals;
    const copies = cloneComponents(originals);
    for (const [index, original] of originals.entries()) {
      if (!container || !original.container || original.container === container) continue;
      const frame = nested(inverse(frameInside(container[NODE])), frameAround(original[NODE]));
      Object.assign(
        copies[index] ?? {},
        reframed(original, frame, original.container[NODE].screenAngle - container[NODE].screenAngle),
      );
    }
    return copies;
  }

  /** The selected shapes and the connectors between them, in the order that they are drawn. */
  get #originals(): Component[] {
    const shapes = this.#selected.filter(isShape);
    const chosen = new Set(shapes);
    const attached = watchersOf(shapes.map((each) => each[NODE])).flatMap((watcher) => watcher.attachedTo(shapes));
    // A connector may end on another.
    for (let size = 0; size < chosen.size;) {
      size = chosen.size;
      for (const connector of attached) if (runsWithin(connector, chosen)) chosen.add(connector);
    }
    return [...chosen].sort((a, b) => byDrawingOrder(a[NODE], b[NODE]));
  }

  get #root(): Container | null {
    const { component } = this.#window;
    return component instanceof Container ? component : null;
  }

  get #selected(): Component[] {
    return outermostOf(this.#window.selection.filter(({ container }) => container));
  }

  #takes(event: EnableEvent): boolean {
    return (event.handled = this.#window.editable);
  }

  #add(container: Container, components: readonly Component[], label: (name: string) => string): void {
    const [window, shapes] = [this.#window, components.filter(isShape)];
    if (components.length === 0) return;
    const shift = (by: Point) => {
      for (const component of components) Object.assign(component, reframed(component, translationMatrix(...by)));
    };

    const frame = nested(window.frameOf(container) ?? window.frame, container[NODE].innerFrame);
    const view = extentIn(frame, [0, 0, window.width, window.height]);
    const box = shapes.map(({ rect }) => extentOf(rect)).reduce(union, NOWHERE);
    const { gridSize } = window;
    if (!isEmpty(box) && window.width > 0 && isEmpty(intersection(box, view))) {
      const [dx, dy] = minus(centerOf(rectOf(view)), centerOf(rectOf(box)));
      shift([snapped(dx, gridSize || 1), snapped(dy, gridSize || 1)]);
    }
    const step = snapped(STEP_ASIDE / window.zoom, gridSize || 1) || gridSize || 1;
    const placeOf = ({ rect }: Component) => rect.map((value) => value.toFixed(6)).join();
    const taken = new Set(container.components.map(placeOf));
    for (let tries = taken.size; tries > 0 && shapes.some((shape) => taken.has(placeOf(shape))); tries--)
      shift([step, container[NODE].isYDown ? step : -step]);

    const name = label(componentsName(shapes));
    if (!window.allows('adding', components)) return;
    window.commandStack.push(new AddCommand(container, components, { name }));
    window.choose(components);
  }
}
