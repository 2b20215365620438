import { css } from 'lit';

export const codeStyles = css`
  :host {
    --_code-font: var(
      --pyface-code-font,
      13px/1.55 ui-monospace,
      'SF Mono',
      Menlo,
      Consolas,
      'DejaVu Sans Mono',
      monospace
    );
    display: flex;
    flex-direction: column;
    height: 300px;
  }

  [part='control'] {
    position: relative;
    flex: auto;
    min-height: 0;
    overflow: hidden;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
    background: var(--_background);
  }

  :host([frameless]) [part='control'] {
    border: 0;
    border-radius: 0;
  }

  [part='control']:focus-within {
    border-color: var(--_accent);
  }

  [part='control']:has([aria-invalid='true']) {
    border-color: var(--_danger);
  }

  textarea,
  .mount,
  .mount > div {
    position: absolute;
    inset: 0;
    /* Code runs from left to right in any page. */
    direction: ltr;
  }

  textarea,
  textarea:focus-visible {
    width: 100%;
    height: 100%;
    padding: 4px 6px;
    border: 0;
    outline: none;
    background: none;
    font: var(--_code-font);
    white-space: pre;
    resize: none;
  }

  .mount:empty {
    display: none;
  }

  /* It stays, for a form to point at when the value is invalid. */
  .mount:not(:empty) + textarea {
    opacity: 0;
    pointer-events: none;
  }
`;
