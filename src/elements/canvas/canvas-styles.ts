import { css } from '@lit/reactive-element';

export const canvasStyles = css`
  :host {
    display: block;
    position: relative;
    height: 300px;
    background: var(--pyface-canvas-background, var(--_background));
    /* Not a border, so that the scene's origin is the element's own corner. */
    outline: 1px solid var(--_border);
  }

  :host([disabled]) {
    opacity: 0.6;
  }

  :host([zoomable]) {
    touch-action: pan-x pan-y;
  }

  .stage {
    position: absolute;
    inset: 0;
    overflow: clip;
    border-radius: inherit;
    direction: ltr;
    user-select: none;
    -webkit-user-select: none;
  }

  .stage:focus-visible {
    outline: var(--_focus-ring);
  }

  canvas,
  svg,
  .corner,
  .probes {
    position: absolute;
    bottom: 0;
    left: 0;
  }

  canvas {
    transform-origin: 0 100%;
  }

  canvas.from-top {
    top: 0;
    bottom: auto;
    transform-origin: 0 0;
  }

  svg {
    width: 100%;
    height: 100%;
    fill: none;
    stroke: var(--_accent);
    pointer-events: none;
  }

  .corner.right {
    left: 100%;
  }

  .corner.top {
    bottom: 100%;
  }

  .probes {
    visibility: hidden;
    white-space: pre;
    transition: color 1ms;
  }

  .probes > * {
    position: absolute;
    bottom: 0;
  }

  [part='grid'] {
    stroke: var(--pyface-grid-color, color-mix(in srgb, var(--_border) 45%, transparent));
  }

  [part='trace'] {
    stroke-width: 7;
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-opacity: 0.4;
  }

  [part='handles'],
  [part='rotate-handle'],
  [part='points'],
  [part='ports'] {
    fill: var(--_background);
  }

  [part='gaps'],
  [part='current'] {
    fill: var(--_accent);
  }
  [part='gaps'] {
    stroke: var(--_background);
  }
  [part='sketch'] {
    stroke-width: 1.5;
    stroke-linejoin: round;
  }
  [part='guides'] {
    stroke: var(--pyface-guide-color, #e0457b);
  }
  .text-box {
    position: absolute;
    top: 0;
    left: 0;
    margin: 0;
    padding: 0;
    overflow: hidden;
    border: 0;
    outline: 0;
    background: none;
    resize: none;
    transform-origin: 0 0;
    unicode-bidi: plaintext;
    user-select: text;
    -webkit-user-select: text;
  }
  [part='band'] {
    fill: var(--_accent);
    fill-opacity: 0.12;
  }

  [part='focus'] {
    display: none;
    stroke-dasharray: 3 3;
  }

  .stage:focus-visible [part='focus'] {
    display: inline;
  }

  [part='error'] {
    position: absolute;
    inset: auto 8px 8px;
    max-height: 50%;
    margin: 0;
    padding: 6px 10px;
    overflow: hidden;
    overflow-wrap: anywhere;
    border: 1px solid var(--_danger);
    border-radius: var(--_radius);
    background: var(--_background);
    color: var(--_danger);
    pointer-events: none;
  }

  .spoken {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  @media (forced-colors: active) {
    svg {
      stroke: Highlight;
    }

    [part='grid'] {
      stroke: GrayText;
    }

    [part='handles'],
    [part='rotate-handle'],
    [part='points'],
    [part='ports'] {
      fill: Canvas;
    }
  }
`;
