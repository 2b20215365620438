import { css, html } from 'lit';
import { property } from 'lit/decorators/property.js';
import { iconStyles, renderIcon } from '../shared/icon.js';
import { theme } from '../shared/theme.js';
import { WidgetElement } from '../shared/widget-element.js';

/**
 * A piece of text with an optional icon. To name a field, use the field's `label` or a `<label>`.
 *
 * @tag pyface-label
 * @slot - The text, unless `text` is set.
 * @csspart icon - The icon.
 */
export class PyfaceLabelElement extends WidgetElement<unknown> {
  static override styles = [
    theme,
    iconStyles,
    css`
      :host {
        display: inline-flex;
        align-items: center;
        gap: 6px;
      }

      :host([disabled]) {
        color: var(--_muted);
      }
    `,
  ];

  /** The text, in place of the children. */
  @property() text = '';
  /** The URL of an icon, or SVG path data for a 24 × 24 box. */
  @property() image = '';

  protected override render() {
    return html`${renderIcon(this.image)}<span>${this.text || html`<slot></slot>`}</span>`;
  }
}
