import { css } from 'lit';

export const editorStyles = css`
  .editor {
    position: absolute;
    z-index: 1;
    display: grid;
    grid-template-columns: 100%;
    min-height: var(--_row);
    background: var(--_background);
    outline: var(--_focus-ring);
    outline-offset: -2px;
    box-shadow: 0 2px 8px rgb(0 0 0 / 25%);
  }

  .editor:not(.open),
  .editor.away {
    opacity: 0;
    pointer-events: none;
  }

  .editor:has([aria-invalid]) {
    outline-color: var(--_danger);
  }

  .input,
  .choices {
    margin: 0;
    padding: 0 8px;
    border: 0;
    outline: none;
    background: var(--_background);
    color: inherit;
    font: inherit;
    line-height: calc(var(--_row) - 1px);
    resize: none;
    scrollbar-width: none;
    white-space: pre;
  }

  .custom .input {
    position: absolute;
    width: 0;
    padding: 0;
    opacity: 0;
  }

  .reason:not(:empty) {
    position: absolute;
    inset-block-start: calc(100% + 3px);
    inset-inline-start: 0;
    width: max-content;
    max-width: 20em;
    padding: 4px 8px;
    border: 1px solid var(--_danger);
    border-radius: var(--_radius);
    background: var(--_background);
    color: var(--_danger);
    unicode-bidi: plaintext;
  }

  /* It is not the cell that it lies over. */
  .editor:not(:has([aria-invalid])):has(.reason:not(:empty)) {
    outline-style: dashed;
    translate: 0 calc(var(--_row) / 3);
  }

  .editor:not(:has([aria-invalid])) .reason {
    border-color: var(--_border);
    color: inherit;
  }

  .low .reason:not(:empty) {
    inset-block: auto calc(100% + 3px);
  }

  .far .reason:not(:empty) {
    inset-inline: auto 0;
  }
`;
