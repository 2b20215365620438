import { SvgGraphicsContext } from 'enable-elements';
import { CircuitPane } from './circuit-pane.js';
import { KIND_TYPE } from './editor.js';
import { drawSymbol, KINDS } from './kinds.js';

const ICON_SIZE = [56, 38];

/** The code that draws a part on the canvas draws its icon too, as SVG. */
function iconOf(kind, standard) {
  const gc = new SvgGraphicsContext(...ICON_SIZE);
  gc.translateCtm(ICON_SIZE[0] / 2, ICON_SIZE[1] / 2);
  drawSymbol(gc, KINDS[kind], ICON_SIZE, 0.85, { standard });
  return `url("data:image/svg+xml,${encodeURIComponent(gc.toSvg())}")`;
}

/** A button for each kind of part, to press or to drag onto the sheet. */
export class PalettePane extends CircuitPane {
  id = 'palette';
  name = 'Palette';

  createContents() {
    const { settings } = this.task;
    const palette = Object.assign(document.createElement('div'), { id: 'palette' });
    for (const [kind, { title }] of Object.entries(KINDS)) {
      const button = Object.assign(document.createElement('button'), { textContent: title, draggable: true });
      button.addEventListener('click', () => this.editor.place(kind));
      button.addEventListener('dragstart', ({ dataTransfer }) => {
        dataTransfer.setData(KIND_TYPE, kind);
        dataTransfer.effectAllowed = 'copy';
      });
      const showIcon = () => button.style.setProperty('--icon', iconOf(kind, settings.standard));
      settings.observe('standard', showIcon);
      showIcon();
      palette.append(button);
    }
    return palette;
  }

  update() {
    for (const button of this.control.querySelectorAll('button')) button.disabled = !this.editor;
  }
}
