import type { Command } from '../../commands/index.js';
import type { Rect } from '../../kiva/index.js';
import { GestureCommand } from '../commands/gesture-command.js';
import type { Component } from '../components/component.js';
import { componentsName } from '../messages/component-name.js';
import { NODE } from '../scene/keys.js';
import type { Rider } from '../scene/watcher.js';
import type { EnableWindow } from '../window/enable-window.js';
import type { EditTool } from './edit-tool.js';

/** One component's part in a gesture. */
export interface Edit {
  readonly component: Component;
  readonly tool: EditTool;
  readonly before: Rect;
  readonly angleBefore: number;
}

export function editOf(component: Component, tool: EditTool): Edit {
  return { component, tool, before: component.rect, angleBefore: component.rotateAngle };
}

function hasChanged({ component, tool, before, angleBefore }: Edit): boolean {
  if (tool.editKind === 'rotate') return component.rotateAngle !== angleBefore;
  return component.rect.some((value, index) => value !== before[index]);
}

/** Only what the tool changes is put back, since code may have changed the rest meanwhile. */
function takeBack({ component, tool, before, angleBefore }: Edit): void {
  if (tool.editKind === 'rotate') component.rotateAngle = angleBefore;
  else component.rect = before;
}

/** The changes of one drag or key press, from their start until they are recorded or taken back. */
export class Gesture {
  #raise: Command | null = null;

  /** @param label Names the step when it changes several components. */
  constructor(
    readonly edits: readonly Edit[],
    private readonly label: (name: string) => string,
    readonly riders: readonly Rider[] = [],
  ) {}

  raise(component: Component): void {
    const { container } = component;
    if (!container || container.performLayout) return;
    const index = container.indexOf(component);
    container.raiseComponent(component);
    if (container.indexOf(component) === index) return;
    const place = (at: number) => () => {
      if (component.container === container) container.insert(at, component);
    };
    this.#raise = { name: '', do: place(Number.MAX_SAFE_INTEGER), undo: place(index) };
  }

  cancel(): void {
    this.edits.forEach(takeBack);
    for (const rider of this.riders) rider.undo();
    this.#raise?.undo();
  }

  /**
   * Pushes one step. If a command refuses by throwing, the components go back.
   *
   * @param heldKey The same object for each repeat of a key, which then adds to one step.
   */
  commit(window: EnableWindow | null, heldKey?: object): void {
    const changed = this.edits.filter(hasChanged);
    const stack = this.edits.find(({ tool }) => tool.commandFor !== undefined)?.tool.stackIn(window);
    if (stack && changed.length === 0) this.cancel();
    try {
      const commands = stack ? changed.flatMap((edit) => edit.tool.commandFor?.(edit) ?? []) : [];
      const [first] = commands;
      if (first && commands.length === 1 && !this.#raise && this.riders.length === 0 && !heldKey) stack?.push(first);
      else if (first) {
        const name =
          commands.length === 1 ? first.name : this.label(componentsName(changed.map((edit) => edit.component)));
        stack?.push(
          new GestureCommand(
            name,
            [...(this.#raise ? [this.#raise] : []), ...commands, ...this.riders],
            heldKey ?? this,
          ),
        );
      }
    } catch (error) {
      this.cancel();
      throw error;
    }
    for (const { component } of changed) component[NODE].edited();
  }
}
