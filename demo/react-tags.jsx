import 'enable-elements';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { DESKS, withMoved } from './desks.js';

function Office() {
  const [desks, setDesks] = useState(DESKS);
  const [width, setWidth] = useState(120);
  return (
    <>
      <div className="controls">
        <pyface-slider-field
          label="Width"
          minimum={40}
          maximum={200}
          value={width}
          oninput={(event) => setWidth(event.target.value)}
        />
        <button onClick={() => setDesks(desks.toReversed())}>Reverse the order</button>
      </div>
      <enable-canvas
        aria-label="Office"
        style={{ height: 180 }}
        oncomponent-change={({ detail }) => setDesks((now) => withMoved(now, detail.component))}
      >
        {desks.map((desk) => (
          <enable-box key={desk.name} {...desk} width={width} height={60} movable />
        ))}
      </enable-canvas>
      <h2>State</h2>
      <data-view aria-label="Desks" data={desks} style={{ height: 140 }} />
    </>
  );
}

createRoot(document.getElementById('app')).render(
  <StrictMode>
    <Office />
  </StrictMode>,
);
