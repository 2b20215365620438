import { css } from '@lit/reactive-element';

/**
 * The start of every element's styles. It reads each public `--pyface-*` property once, with its
 * default, into a private one that the rest of the styles use. Forced colours need no rules here:
 * the browser replaces these colours, so state must also show in a border, an outline or a system colour.
 */
export const theme = css`
  :host {
    --_text: var(--pyface-text-color, light-dark(#1b1f27, #e7eaf0));
    --_muted: var(--pyface-muted-color, light-dark(#586173, #a3acbc));
    --_background: var(--pyface-background, light-dark(#fff, #1a1d24));
    --_surface: var(--pyface-surface, light-dark(#f3f5f8, #242832));
    --_border: var(--pyface-border-color, light-dark(#d3d8e0, #3b414f));
    --_accent: var(--pyface-accent-color, light-dark(#1f5fd1, #7fadff));
    --_on-accent: var(--pyface-on-accent-color, light-dark(#fff, #0e1526));
    --_danger: var(--pyface-danger-color, light-dark(#b9251c, #ff9189));
    --_radius: var(--pyface-radius, 6px);
    --_focus-ring: 2px solid var(--_accent);
    box-sizing: border-box;
    color: var(--_text);
    font: var(--pyface-font, 14px/1.4 system-ui, sans-serif);
  }

  /* Paper is white, and backgrounds are not printed. */
  @media print {
    :host {
      color-scheme: light;
    }
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
`;
