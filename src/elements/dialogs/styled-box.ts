import { adoptStyles, css, render, type CSSResult } from 'lit';
import { theme } from '../shared/theme.js';

const boxStyles = css`
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
  }

  p {
    margin: 0;
    white-space: pre-line;
  }

  .muted {
    color: var(--_muted);
  }

  :focus-visible {
    outline: var(--_focus-ring);
  }
`;

/** A box with styles of its own, for a standard dialog's content. No policy refuses adopted style sheets. */
export function styledBox(styles: CSSResult, content?: unknown): HTMLElement & { readonly shadowRoot: ShadowRoot } {
  const box = document.createElement('div');
  const root = box.attachShadow({ mode: 'open' });
  adoptStyles(root, [theme, boxStyles, styles]);
  render(content, root);
  return box as HTMLElement & { readonly shadowRoot: ShadowRoot };
}
