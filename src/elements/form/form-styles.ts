import { css } from 'lit';

export const formStyles = css`
  :host {
    display: block;
    min-width: 0;
    max-width: 100%;
    container-type: inline-size;
    contain-intrinsic-inline-size: 28em;
  }

  fieldset {
    display: grid;
    grid-template-columns: fit-content(40%) minmax(0, 1fr);
    gap: 8px 12px;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }

  fieldset > * {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    gap: 3px 12px;
    align-items: start;
  }

  ::part(label),
  .label {
    order: -2;
    padding: 5px 0 0;
    font-weight: 500;
  }

  fieldset > ::part(description),
  fieldset > ::part(message),
  .description {
    grid-column: -2;
  }

  .tuple {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: 6px;
  }

  .description {
    color: var(--_muted);
    font-size: 0.9em;
  }

  [part='message'] {
    margin: 0 0 8px;
    color: var(--_danger);
  }

  @container (width < 17em) {
    fieldset {
      grid-template-columns: minmax(0, 1fr);
    }
  }

  :host([orientation='horizontal']) {
    container-type: normal;
  }

  :host([orientation='horizontal']) fieldset {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 12px;
  }

  :host([orientation='horizontal']) fieldset > * {
    grid-template-columns: auto auto;
    column-gap: 6px;
  }
`;
