import { css } from 'lit';

export const dialogStyles = css`
  dialog {
    inset: 0;
    width: var(--pyface-dialog-width, fit-content);
    min-width: min(22em, 100% - 24px);
    max-width: min(var(--pyface-dialog-width, 40em), 100% - 24px);
    max-height: calc(100% - 24px);
  }

  :modal::backdrop {
    background: var(--pyface-backdrop, #0b0e1470);
  }

  .header {
    padding-block: 12px 4px;
    padding-inline: 20px 12px;
    font-size: 1.15em;
  }

  .body {
    padding: 6px 20px 20px;
  }

  .buttons {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 8px;
    padding: 12px 20px;
    border-top: 1px solid var(--_border);
    background: var(--_surface);
  }

  .buttons ::slotted(button) {
    min-width: 5.5em;
    padding: 5px 14px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    outline-offset: 2px;
    background: var(--_background);
    color: inherit;
    font: inherit;
  }

  .buttons ::slotted(button:is([data-default], [value='ok'], [value='yes']):not([data-default='false'])) {
    border-color: transparent;
    background: var(--_accent);
    color: var(--_on-accent);
    font-weight: 600;
  }

  ::slotted([slot='buttons']:hover) {
    filter: brightness(0.94);
  }

  ::slotted([slot='buttons']:disabled) {
    opacity: 0.5;
  }

  ::slotted([slot='buttons']:focus-visible) {
    outline: var(--_focus-ring);
  }
`;
