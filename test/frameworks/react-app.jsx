// One small application, written with the components or with bare tags.

import 'enable-elements';
import * as components from 'enable-elements/react';
import { createRef, StrictMode, version } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export { version };

const STYLES = {
  components: {
    Canvas: components.EnableCanvas,
    Box: components.EnableBox,
    Table: components.DataView,
    Field: components.PyfaceTextField,
    Dialog: components.PyfaceDialog,
    on: (type) => `on-${type}`.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
  },
  tags: {
    Canvas: 'enable-canvas',
    Box: 'enable-box',
    Table: 'data-view',
    Field: 'pyface-text-field',
    Dialog: 'pyface-dialog',
    on: (type) => `on${type}`,
  },
};

/** Renders boxes in a portal to `target`. Gives a way to render again, with a box for each x. */
export function startPortal(container, target) {
  const { EnableBox, EnableCanvas } = components;
  const root = createRoot(container);
  const boxAt = (x) => <EnableBox key={x} x={x} y={40} width={40} height={40} movable />;
  const plan = (xs) => <EnableCanvas aria-label="Plan">{xs.map(boxAt)}</EnableCanvas>;
  return { render: (xs) => flushSync(() => root.render(createPortal(plan(xs), target))), stop: () => root.unmount() };
}

/** Renders a polygon with its points inline, and a field that asks for the focus. Gives a way to render again. */
export function startInline(container) {
  const { EnableCanvas, EnablePolygon, PyfaceTextField } = components;
  const root = createRoot(container);
  const render = (x) =>
    flushSync(() =>
      root.render(
        <>
          <EnableCanvas aria-label="Plan">
            <EnablePolygon
              points={[
                [x, 20],
                [120, 20],
                [70, 120],
              ]}
              fill="gold"
              movable
            />
          </EnableCanvas>
          <PyfaceTextField label="Name" autoFocus />
        </>,
      ),
    );
  return { render, unmount: () => root.unmount() };
}

export function start(container, style) {
  const { Canvas, Box, Table, Field, Dialog, on } = STYLES[style];
  const [root, canvasRef] = [createRoot(container), createRef()];
  const App = ({ ids, fill, data, text, open, hidden, heard }) => (
    <>
      <Canvas
        ref={canvasRef}
        aria-label="Plan"
        className="plan"
        hidden={hidden}
        viewPosition={[0, 0]}
        {...{ [on('component-change')]: heard }}
      >
        {ids.map((id) => (
          <Box
            key={id}
            id={id}
            x={id.charCodeAt(0) * 60 - 5800}
            y={20}
            width={50}
            height={50}
            movable
            {...(fill && { fill })}
          />
        ))}
      </Canvas>
      <Table aria-label="Rooms" data={data} style={{ height: 100 }} />
      <Field label="Name" value={text} {...{ [on('input')]: heard }} />
      <Dialog heading="Help" open={open} {...{ [on('closed')]: heard }} />
    </>
  );
  return {
    canvas: () => canvasRef.current,
    render: (state) =>
      flushSync(() =>
        root.render(
          <StrictMode>
            <App {...state} />
          </StrictMode>,
        ),
      ),
    unmount: () => root.unmount(),
  };
}
