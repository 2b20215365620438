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

  fieldset > *,
  .group > :where(:not(data-view)) {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    gap: 3px 12px;
    align-items: start;
  }

  .group.group {
    row-gap: 8px;
  }

  .title {
    margin-top: 6px;
    padding-bottom: 3px;
    border-bottom: 1px solid var(--_border);
    font-weight: 600;
  }

  .group > :is(.title, p) {
    display: block;
  }

  .group > data-view {
    grid-column: 1 / -1;
    height: 160px;
  }

  .row.row {
    display: flex;
    flex-wrap: wrap;
    gap: 8px 16px;
  }

  .row > * {
    flex: 1 1 9em;
    grid-template-columns: auto minmax(0, 1fr);
    column-gap: 8px;
  }

  .row > .title {
    flex-basis: 100%;
  }

  [role='tablist'][role] {
    display: flex;
    gap: 0;
    overflow-x: auto;
    box-shadow: inset 0 -1px var(--_border);
  }

  [role='tab'] {
    flex: none;
    padding: 6px 11px 4px;
    border: 0;
    border-bottom: 2px solid transparent;
    background: none;
    color: var(--_muted);
    font: inherit;
  }

  [aria-selected='true'] {
    border-color: var(--_accent);
    color: inherit;
  }

  [role='tab']:focus-visible {
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }

  @media (forced-colors: active) {
    [aria-selected='false'] {
      border-color: Canvas;
    }
  }

  ::part(label),
  .label {
    order: -2;
    padding: 5px 0 0;
    font-weight: 500;
  }

  :is(fieldset, .group) > ::part(description),
  :is(fieldset, .group) > ::part(message),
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
