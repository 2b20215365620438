import { css } from 'lit';

export const menuStyles = css`
  :host {
    --_hover: color-mix(in srgb, var(--_text) 9%, transparent);
    --_selected: color-mix(in srgb, var(--_accent) 18%, transparent);
  }

  .shield {
    padding: 0;
    border: 0;
    outline: none;
    background: none;
    color: inherit;
  }

  .shield::backdrop {
    background: none;
  }

  .popup {
    pointer-events: auto;
    inset: auto;
    width: max-content;
    min-width: 11em;
    max-width: calc(100% - 8px);
    margin: 0;
    padding: 4px;
    overflow: auto;
    overscroll-behavior: contain;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.3);
    outline: none;
    background: var(--_background);
    box-shadow: var(--pyface-shadow, 0 6px 20px #0003);
    color: inherit;
    text-align: start;
  }

  .popup[role='dialog'] {
    padding: 12px;
  }

  .item,
  .empty {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 28px;
    padding: 2px 8px;
    border-radius: calc(var(--_radius) * 0.8);
    outline-offset: -2px;
    cursor: default;
    user-select: none;
  }

  .name {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  u {
    text-decoration-color: var(--_muted);
    text-decoration-thickness: 1px;
    text-underline-offset: 2px;
  }

  .mark {
    display: flex;
    flex: none;
    width: var(--pyface-icon-size, 18px);
    border-radius: 2px;
  }

  /* An item with an image has no tick, so a frame shows that it is checked. */
  .pictured[aria-checked='true'] .mark {
    outline: 1px solid var(--_accent);
    outline-offset: 2px;
    color: var(--_accent);
  }

  .keys {
    display: flex;
    flex: none;
    margin-inline-start: auto;
    padding-inline-start: 20px;
    color: var(--_muted);
    font-size: 0.9em;
  }

  .keys .icon {
    margin-inline-end: -4px;
  }

  .keys .icon:dir(rtl) {
    scale: -1 1;
  }

  .item[aria-expanded='true'],
  .popup .item:focus {
    background: var(--_selected);
  }

  /* The outline is unseen until colours are forced, when it is all that marks the row. */
  .item:is(:focus, [aria-expanded='true']) {
    outline: 2px solid transparent;
  }

  .item:focus-visible {
    outline: var(--_focus-ring);
  }

  [aria-disabled] {
    color: var(--_muted);
  }

  [aria-disabled] > * {
    opacity: 0.65;
  }

  .popup [aria-disabled]:focus {
    background: var(--_hover);
  }

  hr {
    margin: 4px;
    border: solid var(--_border);
    border-width: 1px 0 0;
  }

  @media (pointer: coarse) {
    .item {
      min-height: 40px;
    }
  }

  @media (forced-colors: active) {
    [aria-disabled],
    [aria-disabled] * {
      color: GrayText !important;
    }
  }
`;

export const toolStyles = css`
  .tool {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-width: 30px;
    min-height: 30px;
    padding: 2px 5px;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
  }

  .tool .name {
    padding: 0 3px;
  }

  .tool .name + .icon,
  .tool .icon + .icon {
    margin-inline: -6px -2px;
  }

  .tool:hover:not([aria-disabled], :disabled),
  .tool[aria-expanded='true'] {
    background: var(--_hover);
  }

  button.tool[aria-pressed='true'] {
    border-color: var(--_accent);
    background: var(--_selected);
  }

  .tool:is([aria-disabled], :disabled) {
    color: var(--_muted);
  }

  .tool:focus-visible {
    outline: var(--_focus-ring);
    outline-offset: -1px;
  }

  @media (forced-colors: active) {
    button.tool[aria-pressed='true'] {
      forced-color-adjust: none;
      border-color: ButtonText;
      background: SelectedItem !important;
      color: SelectedItemText;
    }
  }
`;

export const menuButtonStyles = css`
  :host {
    display: contents;
  }

  .tool {
    border-color: var(--_border);
    background: var(--_background);
  }
`;

export const barStyles = css`
  :host {
    display: block;
    min-width: 0;
  }

  .bar {
    display: flex;
    gap: 2px;
    padding: 3px 6px;
    background: var(--_surface);
  }
`;

export const menuBarStyles = css`
  .bar {
    flex-wrap: wrap;
  }

  .bar .item {
    padding: 2px 10px;
  }

  .bar .item:hover:not([aria-disabled], [aria-expanded='true']) {
    background: var(--_hover);
  }

  .bar .keys,
  .bar .mark:not(:has(.icon)) {
    display: none;
  }
`;

export const toolBarStyles = css`
  .bar {
    height: 100%;
    overflow: clip;
  }

  .bar.wrapped {
    flex-wrap: wrap;
  }

  .cell {
    display: flex;
    flex: none;
    align-items: center;
  }

  .wrapped .cell,
  .wrapped .widget {
    min-width: 0;
    max-width: 100%;
  }

  .cell:last-child {
    margin-inline-start: auto;
  }

  [part~='more']:dir(rtl) {
    scale: -1 1;
  }

  .cell > hr {
    align-self: stretch;
    margin: 5px 4px;
    margin-inline-end: 6px;
    border-width: 0 0 0 1px;
  }

  .widget {
    padding: 0 4px;
  }

  /* A field's label goes beside it. */
  .widget > :not(pyface-form, pyface-toggle-field),
  ::slotted(:not(pyface-form, pyface-toggle-field)) {
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    column-gap: 6px;
  }

  .bar[aria-orientation='vertical'] {
    flex-direction: column;
    width: max-content;
    padding: 6px 3px;
  }

  [aria-orientation='vertical'] > .cell {
    flex-direction: column;
    align-items: stretch;
    margin: 0;
  }

  [aria-orientation='vertical'] > .cell > hr {
    margin: 4px 5px 6px;
    border-width: 1px 0 0;
  }

  [aria-orientation='vertical'] .tool:has(.name) {
    justify-content: start;
  }
`;
