import { Color, type CanvasElement } from 'enable-elements';
import { EnableBox, EnableCanvas, PyfaceSpinField } from 'enable-elements/react';
import { createRef } from 'react';

const ref = createRef<CanvasElement>();

export const withComponents = (
  <EnableCanvas ref={ref} className="plan" zoomable onSelectionChange={({ detail }) => detail.selection[0]?.bounds}>
    <EnableBox key="a" x={40} fill={new Color()} />
    {/* @ts-expect-error -- It is a number. */}
    <EnableBox x="left" />
    <PyfaceSpinField value={1} onInput={({ currentTarget }) => currentTarget.value?.toFixed()} />
  </EnableCanvas>
);

export const withTags = (
  <enable-canvas
    ref={ref}
    grid-size="10"
    viewPosition={[0, 0]}
    onselection-change={({ detail }) => detail.selection[0]?.bounds}
  >
    <enable-box key="a" x={40} y="40" movable />
    {/* @ts-expect-error -- There is no such property. */}
    <enable-box moveable />
    {/* @ts-expect-error -- It is not one of the choices. */}
    <data-view selectionMode="some" />
  </enable-canvas>
);
