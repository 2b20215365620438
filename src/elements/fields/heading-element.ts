import { css, html } from 'lit';
import { property } from 'lit/decorators/property.js';
import { ConvertingElement } from '../shared/converting-element.js';
import { theme } from '../shared/theme.js';

/**
 * The heading of a pane or of a group of fields.
 *
 * @tag pyface-heading
 * @slot - The text, unless `text` is set.
 * @csspart heading - The box around the text.
 */
export class PyfaceHeadingElement extends ConvertingElement<unknown> {
  static override styles = [
    theme,
    css`
      :host {
        display: block;
      }

      div {
        padding-bottom: 4px;
        border-bottom: 1px solid var(--_border);
        font-size: 1.05em;
        font-weight: 600;
      }
    `,
  ];

  /** The text, in place of the children. */
  @property() text = '';
  /** Its depth in the page's outline, from 1. */
  @property({ type: Number }) level = 2;

  protected override render() {
    return html`<div part="heading" role="heading" aria-level=${this.level}>${this.text || html`<slot></slot>`}</div>`;
  }
}
