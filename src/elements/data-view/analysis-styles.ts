import { css } from 'lit';

/** Pinned columns, groups and totals, a header's menu and filter, finding and filling. */
export const analysisStyles = css`
  .cell[data-pinned] {
    z-index: 1;
  }

  :where(.body) .cell:where([data-pinned]) {
    background-color: var(--_background);
  }

  .cell[data-pinned='last'] {
    border-inline-end: 2px solid var(--_border);
  }

  .cell[data-pinned='first'] {
    border-inline-start: 2px solid var(--_border);
  }

  [data-pad]:not(.rich)::after,
  [data-pad] > .label::after {
    content: attr(data-pad);
    visibility: hidden;
  }

  .foot {
    position: absolute;
    inset: auto 0 0;
    z-index: 1;
    height: var(--_row);
    background: var(--_surface);
    box-shadow: 0 -1px var(--_border);
  }

  .summary .cell {
    background-color: var(--_surface);
    font-weight: 600;
  }

  .outdated .summary .end {
    color: var(--_muted);
  }

  .count,
  .kind,
  .note {
    color: var(--_muted);
    font-size: 0.85em;
    font-weight: 400;
  }

  /* Where there is no room for both, the name wraps out of sight and the figure has the whole cell. */
  .cell:has(> .kind) {
    flex-flow: row-reverse wrap;
    align-content: flex-start;
  }

  .kind::before {
    content: attr(data-name);
  }

  .kind + .label {
    flex: 1 1 auto;
    order: -1;
    height: 100%;
  }

  .filtered {
    flex: none;
    width: 11px;
    height: 11px;
    background: var(--_accent);
    clip-path: polygon(0 0, 100% 0, 62% 50%, 62% 100%, 38% 85%, 38% 50%);
  }

  .menu-button {
    flex: none;
    width: 18px;
    height: 24px;
    margin-inline: -4px -1px;
    padding: 0;
    border: 0;
    border-radius: 4px;
    background: none;
    color: var(--_muted);
    font: inherit;
    line-height: 1;
    cursor: pointer;
  }

  .menu-button::before {
    content: '⋮' / '';
  }

  .menu-button:hover,
  .item:focus,
  .choice:hover {
    background: var(--_selected);
  }

  .popup {
    inset: auto;
    min-width: 190px;
    max-width: min(290px, 100vw - 8px);
    margin: 0;
    padding: 4px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    outline: none;
    background: var(--_background);
    box-shadow: 0 6px 20px #0003;
    color: inherit;
  }

  .popup[role='dialog'] {
    display: flex;
    flex-direction: column;
    gap: 8px;
    width: 290px;
    padding: 10px;
  }

  .item {
    display: block;
    width: 100%;
    padding: 4px 10px;
    overflow: clip;
    border: 0;
    border-radius: 4px;
    outline: none;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .item::before {
    display: inline-block;
    width: 18px;
    content: '';
  }

  .item[aria-checked='true']::before {
    content: '✓' / '';
  }

  .item:focus-visible {
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }

  .separator {
    margin: 4px 0;
    border: solid var(--_line);
    border-width: 1px 0 0;
  }

  .field {
    min-width: 0;
    padding: 3px 6px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_background);
    color: var(--_text);
    font: inherit;
  }

  .pair {
    display: flex;
    gap: 8px;
  }

  .pair > * {
    flex: 1;
    min-width: 0;
  }

  .pair label .field {
    width: 100%;
  }

  .pair .retry {
    padding-block: 4px;
  }

  .note {
    margin: 0;
    overflow-wrap: anywhere;
  }

  .note:empty {
    margin-top: -8px;
  }

  .values {
    min-height: 28px;
    max-height: 224px;
    overflow: auto;
  }

  .choice {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 3px 4px;
    border-radius: 4px;
    white-space: nowrap;
    accent-color: var(--_accent);
  }

  .histogram {
    display: flex;
    flex: none;
    height: 56px;
    border-bottom: 1px solid var(--_border);
    cursor: crosshair;
    direction: ltr;
    touch-action: none;
  }

  .bin {
    flex: 1;
    background: linear-gradient(currentColor 0 0) bottom / calc(100% - 1px) var(--_height) no-repeat;
    color: var(--_accent);
    forced-color-adjust: none;
  }

  .outside {
    color: var(--_border);
  }

  .ends {
    display: flex;
    justify-content: space-between;
    margin-top: -6px;
    direction: ltr;
  }

  .bar {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 5px 8px;
    border-top: 1px solid var(--_border);
    background: var(--_surface);
  }

  .bar .messages {
    position: relative;
    color: var(--_muted);
  }

  .bar :disabled {
    opacity: 0.5;
    cursor: default;
  }

  .previous::before {
    content: '↑' / '';
  }

  .next::before {
    content: '↓' / '';
  }

  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: clip;
    clip-path: inset(50%);
  }

  mark {
    border-radius: 2px;
    background: #ffe169;
    color: #000;
  }

  .cell[id] mark {
    background: #ff9b3d;
    text-decoration: underline;
  }

  .fill-handle,
  .fill-outline {
    position: absolute;
    z-index: 2;
  }

  .fill-handle {
    width: 15px;
    height: 15px;
    margin: -8px;
    border: 4px solid transparent;
    background: var(--_accent) padding-box;
    cursor: crosshair;
    forced-color-adjust: none;
    touch-action: none;
  }

  .fill-outline {
    border: 2px dashed var(--_accent);
    pointer-events: none;
  }

  @media (forced-colors: active) {
    .filtered {
      background: CanvasText;
    }
  }
`;
