import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { TypedElement } from './typed-element.js';

/** An element that a person sees and uses. Its styles start with `theme`. */
export abstract class WidgetElement<Events> extends TypedElement<Events> {
  /** Whether the element ignores input. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** Text to show while the pointer rests on the element. */
  @property() tooltip = '';

  protected override update(changed: PropertyValues): void {
    // With no tooltip, now or before, a `title` that the page set is left alone.
    if (changed.has('tooltip') && (this.tooltip || changed.get('tooltip'))) this.title = this.tooltip || '';
    super.update(changed);
  }
}
