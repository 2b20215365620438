import type { CSSResult } from 'lit';
import type { Grid } from '../grid.js';

/** Adds the styles that came with optional code to a view. */
export function adoptStyles({ host }: Grid, { styleSheet }: CSSResult): void {
  const root = host.renderRoot as ShadowRoot;
  if (styleSheet) root.adoptedStyleSheets = [...root.adoptedStyleSheets, styleSheet];
}
