import type { Point } from '../../kiva/index.js';
import { enumTrait, functionTrait, listTrait, stringTrait } from '../../traits/index.js';
import { BaseTool } from '../components/base-tool.js';
import type { EnableDragEvent } from '../events/events.js';
import { pointIn } from '../geometry/frame.js';
import { NODE } from '../scene/keys.js';

/**
 * Takes what is dragged onto its component from the page or from another program.
 *
 * @example
 * sheet.tools.push(new DropTool(sheet, { types: ['text/plain'], onDrop: (position, data) => … }));
 */
export class DropTool extends BaseTool.with({
  /** The types of data to accept, such as `text/plain` or `Files`. With none, all are. */
  types: listTrait(stringTrait()),
  dropEffect: enumTrait(['copy', 'move', 'link']),
  /** Given the place from the component's own corner, which is where to put a new child. */
  onDrop: functionTrait<(position: Point, data: DataTransfer, event: EnableDragEvent) => void>(),
}) {
  /** Whether `data` may be dropped here. Until the drop, the browser shows only its types. */
  acceptDrop(position: Point, data: DataTransfer): boolean;
  acceptDrop(_: Point, data: DataTransfer): boolean {
    return this.types.length === 0 || this.types.some((type) => data.types.includes(type));
  }

  /** Acts on an accepted drop. The default calls `onDrop`. */
  handleDrop(position: Point, data: DataTransfer, event: EnableDragEvent): void {
    this.onDrop?.(position, data, event);
  }

  override normalDragOver(event: EnableDragEvent): void {
    if (!event.dataTransfer || !this.acceptDrop(this.#positionOf(event), event.dataTransfer)) return;
    event.dropEffect = this.dropEffect;
    event.handled = true;
  }

  override normalDroppedOn(event: EnableDragEvent): void {
    this.normalDragOver(event);
    if (event.handled && event.dataTransfer) this.handleDrop(this.#positionOf(event), event.dataTransfer, event);
  }

  #positionOf({ x, y }: EnableDragEvent): Point {
    return pointIn(this.component?.[NODE].cornerFrame ?? null, [x, y]);
  }
}
