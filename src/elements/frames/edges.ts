/** The edges and corners by which a floating box is resized. */

import { css, html } from 'lit';

/** For each axis, which side is dragged: -1 the start, 1 the end, 0 neither. */
export type Edge = readonly [number, number];

const EDGES: readonly Edge[] = [[-1, 0], [1, 0], [0, -1], [0, 1], [-1, -1], [1, -1], [-1, 1], [1, 1]]; // prettier-ignore

export const renderEdges = (onPress: (event: PointerEvent, edge: Edge) => void) =>
  EDGES.map(
    (edge) =>
      html`<div
        class="edge"
        data-x=${edge[0]}
        data-y=${edge[1]}
        @mousedown=${(event: Event) => event.preventDefault()}
        @pointerdown=${(event: PointerEvent) => onPress(event, edge)}
      ></div>`,
  );

export const edgeStyles = css`
  .edge {
    position: absolute;
    inset: 0;
    touch-action: none;
  }

  [data-x='-1'] {
    right: auto;
    width: 5px;
    cursor: ew-resize;
  }

  [data-x='1'] {
    left: auto;
    width: 5px;
    cursor: ew-resize;
  }

  [data-y='-1'] {
    bottom: auto;
    height: 4px;
    cursor: ns-resize;
  }

  [data-y='1'] {
    top: auto;
    height: 5px;
    cursor: ns-resize;
  }

  .edge:not([data-x='0'], [data-y='0']) {
    width: 10px;
    height: 10px;
    cursor: nesw-resize;
  }

  .edge.edge:is([data-x='1'][data-y='1'], [data-x='-1'][data-y='-1']) {
    cursor: nwse-resize;
  }
`;
