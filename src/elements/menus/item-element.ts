import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { ActionItem } from '../../actions/index.js';
import { WidgetElement } from '../shared/widget-element.js';

/**
 * A tag that stands for an action, a menu or a bar. Inside another such tag it is only data: the
 * outermost renders the whole, in the same way as it would a manager made in code.
 */
export abstract class ItemElement<Events> extends WidgetElement<Events> {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  /** What is shown. An `&` marks the next character as the mnemonic. */
  @property() name = '';
  /** The URL of an icon, or SVG path data for a 24 × 24 box. */
  @property() image = '';

  /**
   * The model that the tag stands for.
   * @internal
   */
  abstract model(): ActionItem;

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'hidden') this.requestUpdate();
  }

  /** @internal Copies the tag's properties to a model of its own. */
  protected describe(item: ActionItem, name = this.name): void {
    // Removing an attribute makes its property `null`.
    const texts = { name: name || '', image: this.image || '', tooltip: this.tooltip || '' };
    Object.assign(item, texts, { enabled: !this.disabled, visible: !this.hidden });
  }

  /** @internal */
  protected isNested(): boolean {
    return this.parentElement instanceof ItemElement;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    // The tag may stand for another model now.
    if (this.parentElement instanceof ItemElement) this.parentElement.requestUpdate();
  }
}
