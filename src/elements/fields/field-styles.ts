import { css } from 'lit';

export const fieldStyles = css`
  :host {
    --_edge: color-mix(in srgb, var(--_muted) 45%, var(--_border));
    display: inline-grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 3px 0;
    max-width: 100%;
    vertical-align: top;
  }

  :host(:disabled) > * {
    opacity: 0.55;
  }

  [part='label'] {
    font-weight: 500;
    overflow-wrap: anywhere;
  }

  [part='control'] {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: 30px;
  }

  input,
  select,
  textarea,
  button {
    min-width: 0;
    margin: 0;
    accent-color: var(--_accent);
    color: inherit;
    font: inherit;
  }

  .box {
    flex: auto;
    height: 30px;
    padding: 4px 8px;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
    background: var(--_background);
  }

  .box[readonly] {
    border-color: var(--_border);
    background: var(--_surface);
  }

  .box[aria-invalid='true'] {
    border-color: var(--_danger);
    outline-color: var(--_danger);
  }

  ::placeholder {
    color: var(--_muted);
  }

  :focus-visible {
    outline: var(--_focus-ring);
    outline-offset: 1px;
  }

  .box:focus-visible {
    outline-offset: -1px;
  }

  button.box {
    flex: none;
    min-width: 30px;
  }

  button[aria-pressed='true'] {
    border-color: var(--_accent);
    background: color-mix(in srgb, var(--_accent) 18%, var(--_background));
  }

  .unit {
    flex: none;
    color: var(--_muted);
    font-variant-numeric: tabular-nums;
  }

  .note {
    /* A note wraps to the control, and never widens it. */
    contain: inline-size;
    color: var(--_muted);
    font-size: 0.9em;
    overflow-wrap: anywhere;
  }

  [part='message'] {
    color: var(--_danger);
  }

  /* An empty live region takes no room, but must stay rendered to be read out. */
  .note.empty {
    position: absolute;
  }

  @media (forced-colors: active) {
    button[aria-pressed='true'] {
      forced-color-adjust: none;
      border-color: ButtonText;
      background: SelectedItem;
      color: SelectedItemText;
    }
  }
`;
