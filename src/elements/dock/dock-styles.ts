import { css } from 'lit';

export const dockStyles = css`
  :host {
    position: relative;
    display: block;
    height: 400px;
    background: var(--_background);
  }

  .stage {
    position: absolute;
    inset: 0;
    overflow: clip;
    isolation: isolate;
  }

  .stage > :not(pyface-menu) {
    position: absolute;
  }

  .pane,
  .body,
  [part='center'] {
    display: flex;
    flex-direction: column;
    min-height: 0;
    outline: none;
  }

  [part='center'] {
    overflow: auto;
  }

  .pane,
  [part='center'] {
    isolation: isolate;
    background: var(--_background);
  }

  .body,
  ::slotted(*) {
    flex: auto;
    min-height: 0;
  }

  .narrow .pane[data-area='bottom'] {
    border-top: 1px solid var(--_border);
  }

  .pane[data-area='floating'] {
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    box-shadow: var(--pyface-shadow, 0 8px 28px #0b0e1440);
  }

  .bar {
    display: flex;
    flex: none;
    align-items: center;
    padding-inline-end: 3px;
    background: var(--_surface);
    box-shadow: inset 0 -1px var(--_border);
    -webkit-user-select: none;
    user-select: none;
  }

  [data-area='floating'] > .bar {
    border-radius: var(--_radius) var(--_radius) 0 0;
    cursor: move;
    touch-action: none;
  }

  [role='tablist'] {
    display: flex;
    margin-inline-end: auto;
    overflow: auto hidden;
    /* A scroll bar that lies over the tabs would take their presses. The wheel scrolls them. */
    scrollbar-width: none;
  }

  [role='tab'] {
    display: flex;
    flex: none;
    gap: 5px;
    align-items: center;
    max-width: 16em;
    height: 32px;
    padding-inline: 11px;
    border-bottom: 2px solid transparent;
    border-top: 2px solid transparent;
    color: var(--_muted);
    cursor: default;
    /* Sideways, a finger scrolls the tabs. Up or down, it takes one away. */
    touch-action: pan-x;
  }

  [role='tab']:has([part='close-button']:not([hidden])) {
    padding-inline-end: 4px;
  }

  [role='tab']:hover,
  [aria-selected='true'] {
    color: var(--_text);
  }

  [aria-selected='true'] {
    border-bottom-color: var(--_muted);
  }

  .pane:focus-within > .bar [aria-selected='true'],
  .pane.current > .bar [aria-selected='true'] {
    border-bottom-color: var(--_accent);
  }

  .dragged {
    opacity: 0.5;
  }

  .name {
    /* So that the middle of a tab is never its cross. */
    min-width: 2.5em;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .dirty {
    flex: none;
    border: 3.5px solid;
    border-radius: 50%;
  }

  button,
  [part='close-button'] {
    display: grid;
    flex: none;
    place-content: center;
    width: 24px;
    height: 24px;
    padding: 0;
    border: 0;
    border-radius: calc(var(--_radius) - 2px);
    background: none;
    color: var(--_muted);
  }

  :is(button, [part='close-button']):hover {
    background: var(--_border);
    color: var(--_text);
  }

  .icon {
    width: 16px;
    height: 16px;
    stroke-width: 2;
  }

  [part='menu-button'] .icon {
    stroke-width: 3;
  }

  :is([role='tab'], button, [part='center']):focus-visible {
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }

  [part='divider'] {
    z-index: 1;
    background: var(--_border);
    cursor: row-resize;
    touch-action: none;
  }

  /* The line is a pixel wide, and this is what the pointer catches. */
  [part='divider']::before {
    position: absolute;
    inset: -4px 0;
    content: '';
  }

  [part='divider'][aria-orientation='vertical'] {
    cursor: col-resize;
  }

  [part='divider'][aria-orientation='vertical']::before {
    inset: 0 -4px;
  }

  [part='divider']:is(:hover, :active, :focus-visible) {
    outline: var(--_focus-ring);
    outline-offset: -1px;
  }

  [part='preview'] {
    z-index: 100000;
    border: 2px solid var(--_accent);
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_accent) 18%, transparent);
    pointer-events: none;
  }

  @media (prefers-reduced-motion: no-preference) {
    [part='preview'] {
      transition: all 80ms;
    }
  }

  @media (pointer: coarse) {
    [role='tab'] {
      height: 42px;
    }

    button,
    [part='close-button'] {
      width: 34px;
      height: 34px;
    }
  }

  @media (forced-colors: active) {
    [part='divider'] {
      background: CanvasText;
    }

    [role='tab'] {
      border-color: Canvas;
    }

    [aria-selected='true'] {
      border-bottom-color: Highlight;
    }
  }

  .spoken {
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;
