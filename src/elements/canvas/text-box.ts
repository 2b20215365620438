import {
  canvasLabels,
  componentName,
  nested,
  setTextOf,
  textPlace,
  type Component,
  type EnableWindow,
} from '../../enable/index.js';
import { create } from '../shared/dom.js';
import { isComposing } from '../shared/keys.js';
import type { Stage } from './stage.js';

/**
 * Edits a component's text in place. It is a real `<textarea>`, laid over the text by a transform, so input methods,
 * spelling and selection are the browser's own. The component changes only when the edit ends.
 */
export class TextBox {
  #open: { readonly component: Component; readonly box: HTMLTextAreaElement; readonly initial: string } | null = null;

  constructor(
    private readonly window: EnableWindow,
    private readonly getStage: () => Stage | null,
  ) {
    window.observe('textInEdit', ({ new: component }) => {
      this.#close(true);
      if (component) this.#start(component);
    });
  }

  /** Ends any edit, and keeps what was typed. */
  commit(): void {
    this.window.textInEdit = null;
  }

  /** Keeps the box over its component, which may have moved, or gone. */
  place(): void {
    if (!this.#open) return;
    const [{ component, box }, { window }] = [this.#open, this];
    const place = textPlace(window, component, box.value);
    if (!place) {
      this.#cancel();
      return;
    }
    const { caption, size, lineHeight, frame } = place;
    Object.assign(box.style, {
      font: caption.font.toCss(),
      lineHeight: `${lineHeight}px`,
      color: caption.color?.toCss() ?? 'inherit',
      textAlign: ['left', 'center', 'right'][caption.lean[0] * 2],
      whiteSpace: caption.wraps ? 'pre-wrap' : 'pre',
      width: `${size[0]}px`,
      height: `${size[1]}px`,
      transform: `matrix(${nested(window.isYDown ? [1, 0, 0, 1, 0, 0] : [1, 0, 0, -1, 0, window.height], frame).join()})`,
    });
    // The browser may break a line that the canvas does not.
    if (box.scrollHeight > size[1] + lineHeight / 2) box.style.height = `${box.scrollHeight}px`;
  }

  #start(component: Component): void {
    const stage = this.getStage();
    if (!stage) {
      this.#cancel();
      return;
    }
    const box = create('textarea', 'text-box', {
      part: 'text-box',
      'aria-label': canvasLabels.editText(componentName(component)),
    });
    box.value = textPlace(this.window, component, '')?.caption.text ?? '';
    this.#open = { component, box, initial: box.value };
    box.addEventListener('input', () => this.place());
    box.addEventListener('keydown', (event) => this.#onKey(event));
    // Going to another window leaves it open.
    box.addEventListener('blur', () => box.ownerDocument.hasFocus() && this.#open?.box === box && this.commit());
    for (const type of ['pointerdown', 'mousedown', 'touchstart', 'touchmove', 'dblclick', 'contextmenu'])
      box.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
    stage.element.append(box);
    if (this.window.zoomable && this.window.focusOwner === component && !stage.element.matches(':hover'))
      this.window.reveal(component);
    this.place();
    box.focus({ preventScroll: true });
    box.select();
  }

  #onKey(event: KeyboardEvent): void {
    if (isComposing(event) || !(event.key === 'Escape' || (event.key === 'Enter' && !event.shiftKey))) return;
    event.preventDefault();
    if (event.key === 'Enter') this.commit();
    else this.#cancel();
  }

  #cancel(): void {
    this.#close(false);
    this.window.textInEdit = null;
  }

  #close(keepsText: boolean): void {
    if (!this.#open) return;
    const { component, box, initial } = this.#open;
    this.#open = null;
    if (box.matches(':focus')) box.parentElement?.focus({ preventScroll: true });
    box.remove();
    try {
      if (keepsText && box.value !== initial && this.window.frameOf(component))
        setTextOf(this.window, component, box.value);
    } catch (error) {
      this.window.fire('failed', error);
    }
  }
}
