import { css } from 'lit';

export const styles = css`
  :host {
    --_row: var(--pyface-row-height, 28px);
    --_line: color-mix(in srgb, var(--_border) 55%, var(--_background));
    --_selected: color-mix(in srgb, var(--_accent) 16%, var(--_background));
    display: flex;
    flex-direction: column;
    height: 320px;
    overflow: clip;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_background);
    font-variant-numeric: tabular-nums;
  }

  :host(:disabled) {
    opacity: 0.6;
  }

  .frame {
    position: relative;
    flex: 1;
    min-height: 0;
    isolation: isolate;
  }

  .scroller {
    position: absolute;
    inset: 0;
    overflow: auto;
    overflow-anchor: none;
    outline: none;
    contain: strict;
  }

  .extent {
    min-width: 100%;
    min-height: 100%;
    overflow: clip;
  }

  .grid {
    position: sticky;
    inset-block-start: 0;
    inset-inline-start: 0;
    outline: none;
    contain: strict;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
  }

  .probe {
    position: absolute;
    width: var(--pyface-column-width, 120px);
    height: var(--_row);
    visibility: hidden;
  }

  .head {
    position: relative;
    z-index: 1;
    height: var(--_row);
    background: var(--_surface);
    box-shadow: inset 0 -1px var(--_border);
    font-weight: 600;
    touch-action: pan-y;
  }

  .body {
    position: relative;
    will-change: transform;
  }

  /* Cells flow into the row's tracks, since a positioned box costs a layer. A page's rules must not move the tracks. */
  .row {
    position: absolute;
    display: grid;
    grid-template-rows: 100%;
    gap: 0 !important;
    height: var(--_row);
    padding: 0 !important;
    contain: strict;
    line-height: calc(var(--_row) - 1px);
  }

  .cell {
    padding-inline: 8px;
    overflow: clip;
    border: solid var(--_line);
    border-width: 0 0 1px;
    border-inline-end-width: 1px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .end {
    text-align: right;
  }

  .end:not(.rich, [data-frozen], [data-measured='']) {
    text-indent: var(--_indent);
  }

  .cell[data-fits] {
    overflow: visible;
  }

  /* A cell reads in the direction of its own text, so that -35 and 5 mm stay so in a right-to-left page. */
  :host(:dir(rtl)) :is(.cell, .label) {
    text-align: right;
    unicode-bidi: plaintext;
  }

  .rich,
  .cell:where(:hover, .row[aria-busy] *, .decorated *) {
    position: relative;
  }

  .cell:is([data-frozen], [data-pinned], .failure) {
    position: absolute;
    height: 100%;
  }

  .rich {
    display: flex;
    align-items: center;
    gap: 6px;
  }

  .label {
    flex: 1;
    min-width: 0;
    overflow: clip;
    text-overflow: ellipsis;
  }

  .cell[data-measured] {
    width: max-content !important;
  }

  .cell[data-frozen] {
    z-index: 1;
    border-inline-end-color: var(--_border);
    background-color: var(--_surface);
  }

  .end[data-frozen] {
    color: var(--_muted);
  }

  .head .cell {
    border-color: var(--_border);
    background-color: var(--_surface);
  }

  .head .cell[data-align='end'] {
    text-align: right;
  }

  .head .cell:hover {
    background-color: color-mix(in srgb, var(--_text) 6%, var(--_surface));
  }

  .grid .cell[aria-selected='true'] {
    background-color: var(--_selected);
  }

  .cell.on-dark {
    color: #fff;
  }

  .cell.on-light {
    color: #000;
  }

  .cell:is(.on-dark, .on-light)[aria-selected='true'] {
    box-shadow: inset 0 0 0 3px var(--_selected);
  }

  .frame:focus-within .cell[id],
  .frame:has(.grid:focus-visible, .editor:not(.open) > :focus-visible) .grid:not([aria-activedescendant]) {
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }

  .cell.failed {
    color: var(--_danger);
  }

  .failure .label {
    flex: initial;
  }

  .row[aria-busy] .cell:not([data-frozen].end)::after {
    position: absolute;
    inset: 35% 8px;
    border-radius: 4px;
    background: var(--_line);
    content: '';
  }

  .expander {
    display: grid;
    flex: none;
    place-items: center;
    width: 20px;
    height: 100%;
    margin-inline-end: -4px;
  }

  [aria-expanded] .expander::before,
  .sort::before {
    width: 7px;
    height: 7px;
    border: solid var(--_muted);
    border-width: 0 1.5px 1.5px 0;
    content: '';
    rotate: 45deg;
  }

  [aria-expanded='false'] .expander::before {
    rotate: -45deg;
  }

  [aria-expanded='false'] .expander:dir(rtl)::before {
    rotate: 135deg;
  }

  .sort {
    display: flex;
    align-items: center;
    gap: 4px;
    color: var(--_accent);
    font-size: 0.75em;
  }

  .sort::before {
    border-color: currentColor;
    translate: 0 -2px;
  }

  .ascending::before {
    rotate: 225deg;
    translate: 0 2px;
  }

  .sort:not([data-rank=''])::after {
    content: attr(data-rank);
  }

  .resizer {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    width: 7px;
    cursor: col-resize;
    touch-action: none;
  }

  .resizer:hover {
    border-inline-end: 2px solid var(--_accent);
  }

  .marker {
    position: absolute;
    inset-block: 0;
    border-inline-start: 2px solid var(--_accent);
    pointer-events: none;
  }

  .image {
    height: 16px;
  }

  .check {
    display: grid;
    flex: none;
    place-items: center;
    width: 15px;
    height: 15px;
    border: 1px solid var(--_muted);
    border-radius: 3px;
  }

  .check[aria-checked='true'] {
    border-color: var(--_accent);
    background: var(--_accent);
  }

  .check[aria-checked='true']::before {
    width: 5px;
    height: 9px;
    border: solid var(--_on-accent);
    border-width: 0 2px 2px 0;
    content: '';
    transform: translateY(-1px) rotate(45deg);
  }

  .state {
    position: absolute;
    inset: var(--_row) 0;
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 10px;
    padding: 0 24px;
    color: var(--_muted);
    text-align: center;
    overflow-wrap: anywhere;
  }

  .icon {
    flex: none;
    width: 38px;
    height: 30px;
    border: 2px solid;
    border-top-width: 7px;
    border-radius: 5px;
    background:
      linear-gradient(currentColor 0 0) 35% 0 / 2px 100% no-repeat,
      linear-gradient(currentColor 0 0) 0 50% / 100% 2px no-repeat;
    opacity: 0.45;
  }

  .error {
    color: var(--_danger);
  }

  .error .icon {
    width: 30px;
    border-width: 2px;
    border-radius: 50%;
    background: none;
    font-size: 17px;
    font-weight: 700;
    line-height: 26px;
    opacity: 1;
  }

  .error .icon::before {
    content: '!' / '';
  }

  progress {
    accent-color: var(--_accent);
  }

  .frame > progress {
    position: absolute;
    inset: auto 0 0;
    width: 100%;
    height: 8px;
  }

  .notice {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 5px 8px;
    border-top: 1px solid var(--_border);
    background: var(--_surface);
  }

  .messages {
    flex: 1;
    max-height: 4.2em;
    overflow: auto;
    overflow-wrap: anywhere;
  }

  .messages > *,
  .state > * {
    unicode-bidi: plaintext;
  }

  .retry,
  .dismiss {
    flex: none;
    padding: 1px 10px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_background);
    color: var(--_text);
    font: inherit;
    line-height: 1.3;
    cursor: pointer;
  }

  .dismiss::before {
    content: '×';
  }

  .accepting {
    opacity: 0.6;
  }

  .frame:has(> .accepting) {
    outline: 2px dashed var(--_accent);
    outline-offset: -4px;
    background: var(--_selected);
  }

  @media (forced-colors: active) {
    .grid .cell[aria-selected='true'] {
      background-color: Highlight;
      color: HighlightText;
      forced-color-adjust: none;
      --_muted: HighlightText;
      --_focus-ring: 2px dotted HighlightText;
    }
  }
`;
