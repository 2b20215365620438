import { DataView, EnableBox, EnableCanvas, PyfaceSliderField } from 'enable-elements/react';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { DESKS, withMoved } from './desks.js';

function Office() {
  const [desks, setDesks] = useState(DESKS);
  const [width, setWidth] = useState(120);
  return (
    <>
      <div className="controls">
        <PyfaceSliderField
          label="Width"
          minimum={40}
          maximum={200}
          value={width}
          onInput={(event) => setWidth(event.target.value)}
        />
        <button onClick={() => setDesks(desks.toReversed())}>Reverse the order</button>
      </div>
      <EnableCanvas
        aria-label="Office"
        style={{ height: 180 }}
        onComponentChange={({ detail }) => setDesks((now) => withMoved(now, detail.component))}
      >
        {desks.map((desk) => (
          <EnableBox key={desk.name} {...desk} width={width} height={60} movable />
        ))}
      </EnableCanvas>
      <h2>State</h2>
      <DataView aria-label="Desks" data={desks} style={{ height: 140 }} />
    </>
  );
}

createRoot(document.getElementById('app')).render(
  <StrictMode>
    <Office />
  </StrictMode>,
);
