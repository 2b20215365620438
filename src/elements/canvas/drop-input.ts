import { EnableDragEvent } from '../../enable/index.js';
import { placeOf, type InputHost } from './input-host.js';

const SUFFIXES = [
  ['dragenter', 'dragOver'],
  ['dragover', 'dragOver'],
  ['dragleave', 'dragLeave'],
  ['drop', 'droppedOn'],
] as const;

/** Turns the browser's drag and drop into a window's drag events. */
export function listenForDrops(host: InputHost): void {
  for (const [type, suffix] of SUFFIXES) {
    host.element.addEventListener(type, (event) => {
      const [place, { dataTransfer }] = [placeOf(host, event), event];
      if (!place) return;
      const sent = new EnableDragEvent({ ...place, dataTransfer });
      if (host.send(sent, suffix)) {
        event.preventDefault();
        if (dataTransfer) dataTransfer.dropEffect = sent.dropEffect;
      }
      if (type === 'drop') host.send(new EnableDragEvent({ ...place, dataTransfer }), 'dragLeave');
    });
  }
}
