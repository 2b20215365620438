import { css, render, type CSSResult } from 'lit';
import { make } from '../shared/dom.js';
import { placeStyles } from '../shared/placed-styles.js';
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

const boxes = new WeakMap<Element, () => void>();

/** Has the boxes in a dialog keep their styles, if it has gone into another document. */
export function restyleBoxes(dialog: Element): void {
  for (const element of dialog.querySelectorAll('*')) boxes.get(element)?.();
}

/** A box with styles of its own, for a standard dialog's content. No policy refuses adopted style sheets. */
export function styledBox(styles: CSSResult, content?: unknown): HTMLElement & { readonly shadowRoot: ShadowRoot } {
  const box = make('div');
  const root = box.attachShadow({ mode: 'open' });
  boxes.set(box, () => placeStyles(root, [theme, boxStyles, styles]));
  boxes.get(box)?.();
  render(content, root);
  return box as HTMLElement & { readonly shadowRoot: ShadowRoot };
}
