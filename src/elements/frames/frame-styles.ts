import { css } from 'lit';

export const frameStyles = css`
  :host {
    display: contents;
  }

  dialog {
    /* Another library's modal may have turned them off for the whole body. */
    pointer-events: auto;
    position: fixed;
    flex-direction: column;
    padding: 0;
    overflow: hidden;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.6);
    outline: none;
    background: var(--_background);
    box-shadow: var(--pyface-shadow, 0 12px 36px #0004);
    color: inherit;
    white-space: normal;
    text-align: start;
  }

  dialog[open] {
    display: flex;
  }

  .header {
    display: flex;
    align-items: center;
    gap: 8px;
    touch-action: none;
    user-select: none;
  }

  h2 {
    margin: 0;
    overflow-wrap: anywhere;
    font: inherit;
    font-weight: 600;
  }

  .header button {
    flex: none;
    width: 28px;
    height: 28px;
    margin-inline-start: auto;
    padding: 6px;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: var(--_muted);
  }

  .header button:hover {
    background: var(--_border);
    color: inherit;
  }

  svg {
    display: block;
    stroke: currentColor;
    stroke-width: 1.5;
  }

  .body {
    flex: auto;
    overflow: auto;
    overflow-wrap: break-word;
  }

  :not(dialog):focus-visible {
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }
`;
