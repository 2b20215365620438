/** Grouping and ungrouping. They are in this layer because a group is given the tools that its members have. */

import { AbstractCommand, CompositeCommand, type Command } from '../../commands/index.js';
import { translationMatrix } from '../../kiva/index.js';
import { changeOf, ChangesCommand } from '../commands/changes-command.js';
import { cancelDragOf } from '../commands/dragged.js';
import { outermostOf, reframed, runsWithin } from '../commands/reframing.js';
import { AddCommand, RemoveCommand } from '../commands/structure-commands.js';
import { listComponents, type Components } from '../components/component-trait.js';
import type { Component } from '../components/component.js';
import { Container } from '../components/containers/container.js';
import { GroupContainer } from '../components/containers/group-container.js';
import { extentOf, NOWHERE, rectOf, union } from '../geometry/extent.js';
import { extentOut, inverse, nested } from '../geometry/frame.js';
import { componentName, componentsName } from '../messages/component-name.js';
import { ComponentError } from '../messages/errors.js';
import { canvasLabels } from '../messages/labels.js';
import { byDrawingOrder, frameAround, frameInside, isHeldBy } from '../scene/frames.js';
import { FOLLOWS, NODE } from '../scene/keys.js';
import { servesChildren, toolFor } from './edit-tool.js';
import { addTools, EDIT_KINDS } from './standard-tools.js';

export abstract class RegroupCommand extends AbstractCommand {
  #steps = new CompositeCommand('');
  #before: readonly Component[] = [];
  #after: readonly Component[] = [];

  do(): void {
    const { steps, before, after } = this.plan();
    [this.#steps, this.#before, this.#after] = [new CompositeCommand('', steps), before, after];
    this.redo();
  }

  undo(): void {
    swapping(this.#after, this.#before, () => this.#steps.undo());
  }

  override redo(): void {
    swapping(this.#before, this.#after, () => this.#steps.do());
  }

  /** The steps, what they replace, and what they put in its place. @internal */
  protected abstract plan(): { steps: Command[]; before: readonly Component[]; after: readonly Component[] };
}

/** Runs a change, and hands the selection on from what it replaces to what takes its place. */
function swapping(gone: readonly Component[], come: readonly Component[], change: () => void): void {
  const leaving = new Set(gone);
  const selections = (gone[0]?.[NODE].windows() ?? []).map((window) => ({ window, selection: window.selection }));
  change();
  for (const { window, selection } of selections) {
    const kept = selection.filter((component) => !leaving.has(component));
    if (kept.length < selection.length) window.selectionModel.restore([...kept, ...come]);
    if (window.focusOwner && leaving.has(window.focusOwner)) window.focusOwner = come[0] ?? null;
  }
}

function commonContainer(components: readonly Component[]): Container {
  const holdsAll = (container: Container) => components.every((each) => isHeldBy(each[NODE], container[NODE]));
  let container = components[0]?.container ?? null;
  while (container && !holdsAll(container)) container = container.container;
  if (!container) throw new ComponentError('GroupCommand takes one shape or more, all in containers of one scene.');
  return container;
}

/**
 * Puts components in a new `GroupContainer`, where the topmost of them was. Nothing moves on the screen. The group
 * can be moved, resized or turned if each of them could.
 */
export class GroupCommand extends RegroupCommand {
  /** Those given, but for any that is inside another, and for connectors that lead to something else. */
  readonly components: readonly Component[];
  readonly group = new GroupContainer();

  constructor(components: Components, options?: { readonly name?: string }) {
    super(options);
    const given = new Set(outermostOf(listComponents('GroupCommand', [components])));
    this.components = [...given].filter((each) => !(FOLLOWS in each) || runsWithin(each, given));
    this.name ||= canvasLabels.group(componentsName(this.components));
  }

  /** @internal */
  protected plan() {
    const { group } = this;
    const container = commonContainer(this.components);
    const members = this.components.toSorted((a, b) => byDrawingOrder(a[NODE], b[NODE]));
    members.forEach(cancelDragOf);
    const shapes = members.filter((member) => !(FOLLOWS in member));
    const frameOf = (member: Component) => nested(inverse(frameInside(container[NODE])), frameAround(member[NODE]));
    const boxes = shapes.map((shape) => extentOut(nested(frameOf(shape), shape[NODE].turn), extentOf(shape.rect)));
    group.rect = rectOf(boxes.reduce(union, NOWHERE));

    const kinds = EDIT_KINDS.filter((kind) => shapes.every((shape) => toolFor(shape, kind)));
    const keepInside = shapes.some((shape) => toolFor(shape, 'move')?.keepInside);
    addTools(
      group,
      kinds.filter((kind) => !servesChildren(container, kind)),
      keepInside,
    );
    // A disabled tool keeps those of the container off a group that has a locked member.
    const locked = EDIT_KINDS.filter((kind) => !kinds.includes(kind) && servesChildren(container, kind));
    addTools(group, locked);
    for (const tool of group.tools.slice(group.tools.length - locked.length)) Object.assign(tool, { enabled: false });

    const changes = members.map((member) => {
      const degrees = (member.container?.[NODE].screenAngle ?? 0) - container[NODE].screenAngle;
      return changeOf(
        member,
        reframed(member, nested(translationMatrix(-group.x, -group.y), frameOf(member)), degrees),
      );
    });
    const top = container.components.findLastIndex((child) => isHeldBy((members.at(-1) ?? child)[NODE], child[NODE]));
    const steps = [
      new AddCommand(container, group, { index: top + 1 }),
      new ChangesCommand('', changes),
      new AddCommand(group, members),
    ];
    return { steps, before: members, after: [group] };
  }
}

/** Puts the children of groups, or of any containers, in their place. Nothing moves on the screen. */
export class UngroupCommand extends RegroupCommand {
  readonly groups: readonly Container[];

  constructor(groups: Components, options?: { readonly name?: string }) {
    super(options);
    const given = outermostOf(listComponents('UngroupCommand', [groups]));
    const stranger = given.find((each) => !(each instanceof Container));
    if (stranger) throw new ComponentError(`UngroupCommand takes groups, and ${componentName(stranger)} is none.`);
    this.groups = given as Container[];
    this.name ||= canvasLabels.ungroup(componentsName(given));
  }

  /** @internal */
  get leavesNoStep(): boolean {
    return this.groups.length === 0;
  }

  /** @internal */
  protected plan() {
    // From the top down, so that each one's place is still good when its turn comes.
    const steps = this.groups
      .toSorted((a, b) => byDrawingOrder(b[NODE], a[NODE]))
      .flatMap((group) => {
        const { container, components } = group;
        if (!container) throw new ComponentError(`${componentName(group)} is not in a container.`);
        cancelDragOf(group);
        const changes = components.map((child) =>
          changeOf(child, reframed(child, group[NODE].innerFrame, group.rotateAngle)),
        );
        const index = container.indexOf(group) + 1;
        return [new ChangesCommand('', changes), new AddCommand(container, components, { index })];
      });
    return {
      steps: [...steps, new RemoveCommand(this.groups)],
      before: this.groups,
      after: this.groups.flatMap(({ components }) => components),
    };
  }
}
