import { booleanTrait, eventTrait, functionTrait, type TraitChange } from '../../traits/index.js';
import { ChangesCommand } from '../commands/changes-command.js';
import type { EnableKeyEvent, EnableMouseEvent } from '../events/events.js';
import { componentName } from '../messages/component-name.js';
import { canvasLabels } from '../messages/labels.js';
import { MAKES_CONTROL, NODE } from '../scene/keys.js';
import { isHit } from '../scene/picking.js';
import { isPlainKey } from './arrow-keys.js';
import { StepTool } from './step-tool.js';

/**
 * Makes its component a button, pressed by the pointer, by Enter or by Space. The component is repainted when `down`
 * or `checked` changes, so it can draw itself from them.
 */
export class ButtonTool extends StepTool.with({
  /** Whether each click changes `checked`, as a step of undo. */
  togglable: booleanTrait(),
  checked: booleanTrait(),
  /** Whether it is being pressed. */
  down: booleanTrait(),
  /** Fired after each click, with `checked`. */
  clicked: eventTrait<boolean>(),
  /** Called after each click, with `checked`. */
  onClick: functionTrait<(checked: boolean) => void>(),
}) {
  /** @internal */
  readonly [MAKES_CONTROL] = true;

  /** Does what a click does, unless the tool is disabled. */
  click(window = this.component?.window ?? null): void {
    const { component, checked } = this;
    if (!this.enabled || !component) return;
    if (this.togglable) {
      const name = componentName(component);
      const change = { component, object: this, before: { checked }, after: { checked: !checked } };
      this.pushStep(new ChangesCommand(canvasLabels.toggle(name), [change]), window);
      window?.fire('announced', canvasLabels.checked(name, this.checked));
    }
    this.fire('clicked', this.checked);
    this.onClick?.(this.checked);
  }

  /** @internal */
  override isDraggable(x: number, y: number, { scale }: EnableMouseEvent): boolean {
    return this.component !== null && isHit(this.component[NODE], [x, y], scale);
  }

  /** @internal */
  override normalMouseMove(event: EnableMouseEvent): void {
    if (this.isDraggable(event.x, event.y, event)) event.pointer ??= 'pointer';
  }

  /** @internal */
  override normalMouseCancel(): void {
    this.down = false;
  }

  /** @internal */
  override normalKeyPressed(event: EnableKeyEvent): void {
    if (event.key === 'Escape') this.down = false;
    if (event.target !== this.component || !isPlainKey(event) || (event.key !== 'Enter' && event.key !== ' ')) return;
    event.handled = true;
    if (!event.repeat) this.click(event.window);
  }

  /** @internal */
  override dragPress(): void {
    this.down = true;
  }

  /** @internal */
  override dragging(event: EnableMouseEvent): void {
    this.down = this.isDraggable(event.x, event.y, event);
  }

  /** @internal */
  override dragEnd({ window }: EnableMouseEvent): void {
    const { down } = this;
    this.down = false;
    if (down) this.click(window);
  }

  /** @internal */
  override dragClick(event: EnableMouseEvent): void {
    this.dragEnd(event);
  }

  /** @internal */
  override dragCancel(): void {
    this.down = false;
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name === 'enabled') this.down = false;
    if (name === 'down' || name === 'checked' || name === 'enabled') this.component?.invalidateDraw();
  }
}
