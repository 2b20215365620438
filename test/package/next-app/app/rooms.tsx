'use client';

import type { CellChange } from 'enable-elements/data-view';
import { DataView } from 'enable-elements/react';
import { useState } from 'react';

export function Rooms({ rooms }: { rooms: object[] }) {
  const [last, setLast] = useState<CellChange | null>(null);
  return (
    <>
      <DataView aria-label="Rooms" data={rooms} editable onValueChange={({ detail }) => setLast(detail)} />
      <output>{String(last?.value ?? '')}</output>
    </>
  );
}
