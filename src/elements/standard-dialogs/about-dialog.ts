import { css, html } from 'lit';
import { listTrait, stringTrait } from '../../traits/index.js';
import { iconStyles, renderIcon } from '../shared/icon.js';
import { dialogLabels } from './dialog-labels.js';
import { Dialog, type DialogButton } from './dialog.js';
import { styledBox } from './styled-box.js';

const styles = css`
  ${iconStyles}

  :host {
    --pyface-icon-size: 64px;
    justify-items: center;
    gap: 4px;
    text-align: center;
  }

  .icon {
    color: var(--_accent);
    stroke-width: 1.2;
  }

  .name {
    font-size: 1.35em;
    font-weight: 600;
  }

  .addition {
    margin: 4px 0;
  }
`;

/** Says what the application is. */
export class AboutDialog extends Dialog.with({
  name: stringTrait(),
  version: stringTrait(),
  /** The URL of a logo, or SVG path data for a 24 × 24 box. */
  image: stringTrait(),
  /** Paragraphs of plain text. */
  additions: listTrait(stringTrait()),
  /** Each is shown after a ©. */
  copyrights: listTrait(stringTrait()),
}) {
  /** @internal */
  protected override defaultTitle(): string {
    return dialogLabels.about(this.name);
  }

  /** @internal */
  protected override createDialogArea(): unknown {
    return styledBox(
      styles,
      html`
        ${renderIcon(this.image)}
        <p class="name" ?hidden=${!this.name}>${this.name}</p>
        <p class="muted" ?hidden=${!this.version}>${dialogLabels.version(this.version)}</p>
        ${this.additions.map((text) => html`<p class="addition">${text}</p>`)}
        ${this.copyrights.map((text) => html`<p class="muted">© ${text}</p>`)}
      `,
    );
  }

  protected override createButtons(): DialogButton[] {
    return [this.okButton()];
  }
}
