import type { PropertyDeclaration } from 'lit';
import { convertText } from './convert-text.js';
import { restoreNumber } from './restore-number.js';
import { WidgetElement } from './widget-element.js';

/**
 * A widget with numbers or lists among its properties, which it takes in the forms that React and Vue assign.
 * Apart from `WidgetElement`, so that a page with only a dialog does not load it.
 */
export abstract class ConvertingElement<Events> extends WidgetElement<Events> {
  /** @internal */
  override removeAttribute(name: string): void {
    restoreNumber(this, name);
    super.removeAttribute(name);
  }

  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    convertText(this, name, options);
    super.requestUpdate(name, old, options);
  }
}
