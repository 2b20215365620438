import { css, html, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { StatusBarManager } from '../../actions/index.js';
import { checkTrait, instanceTrait } from '../../traits/index.js';
import { ObserveController } from '../shared/observe-controller.js';
import { theme } from '../shared/theme.js';
import { WidgetElement } from '../shared/widget-element.js';

/**
 * A line of status at the foot of a window. Only the first message is read out when it changes, so the
 * others can follow the pointer.
 *
 * @tag pyface-status-bar
 * @slot - More fields, at the end of the bar.
 * @csspart bar - The row.
 * @csspart message - The first message.
 * @csspart field - Each of the other messages.
 */
export class StatusBarElement extends WidgetElement<unknown> {
  static override styles = [
    theme,
    css`
      :host {
        display: block;
      }

      [part='bar'] {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 0 12px;
        min-height: 26px;
        padding: 2px 10px;
        border-top: 1px solid var(--_border);
        background: var(--_surface);
        color: var(--_muted);
        font-size: 0.9em;
        font-variant-numeric: tabular-nums;
      }

      [part='message'] {
        flex: 1 1 8em;
        overflow: hidden;
        text-overflow: ellipsis;
        white-space: nowrap;
      }

      [part='field'],
      ::slotted(*) {
        padding-inline-start: 12px;
        border-inline-start: 1px solid var(--_border);
      }
    `,
  ];

  #manager = new StatusBarManager();
  readonly #observing = new ObserveController(this, () => {
    this.requestUpdate();
    return [this.manager.observe('*', () => this.requestUpdate())];
  });

  /** What it shows. It has one of its own until it is given another. */
  @property({ attribute: false })
  get manager(): StatusBarManager {
    return this.#manager;
  }

  set manager(manager: StatusBarManager | null | undefined) {
    const given = checkTrait(this, 'manager', instanceTrait(StatusBarManager), manager ?? null);
    this.#manager = given ?? new StatusBarManager();
  }

  /** The manager's first message. */
  @property()
  get message(): string {
    return this.manager.message;
  }

  set message(text: string | null | undefined) {
    this.manager.message = text ?? '';
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('manager')) this.#observing.refresh();
  }

  protected override render() {
    const [message = '', ...fields] = this.manager.messages;
    return html`
      <div part="bar" ?hidden=${!this.manager.visible}>
        <span part="message" role="status" title=${message}>${message}</span>
        ${fields.map((text) => html`<span part="field" ?hidden=${!text}>${text}</span>`)}
        <slot></slot>
      </div>
    `;
  }
}
