// A Server Component, which uses the library's components as they are.

import { EnableBox, EnableCanvas } from 'enable-elements/react';
import { Rooms } from './rooms';

export default function Page() {
  return (
    <>
      <EnableCanvas aria-label="Plan">
        <EnableBox x={40} y={40} width={120} height={60} movable />
      </EnableCanvas>
      <Rooms rooms={[{ room: 'Hall' }]} />
    </>
  );
}
