import type { InputDriver } from './driver.js';
import type { TargetRegistry } from './target-registry.js';
import { UIWrapper, type UITesterOptions } from './ui-wrapper.js';

/**
 * Uses an application as a person would.
 *
 * @example
 * const tester = new UITester();
 * await tester.findByName(app, 'Resistance').perform(new KeySequence('470\n'));
 * const text = await tester.findById(app, 'parts').locate(new Cell(0, 1)).inspect(new DisplayedText());
 */
export class UITester {
  readonly registries: readonly TargetRegistry[];
  readonly driver: InputDriver | undefined;
  /** These three are as in `UITesterOptions`. Each new wrapper starts with their current values. */
  delay: number;
  autoProcessEvents: boolean;
  timeout: number | undefined;

  constructor({ registries = [], driver, delay = 0, autoProcessEvents = true, timeout }: UITesterOptions = {}) {
    this.registries = [...registries];
    this.driver = driver;
    this.delay = delay;
    this.autoProcessEvents = autoProcessEvents;
    this.timeout = timeout;
  }

  /** A wrapper of something that you already hold: an element, a document, a component. */
  wrap<Target>(target: Target): UIWrapper<Target> {
    return new UIWrapper(target, this);
  }

  /** The element, component or action with this id, at or inside `root`. */
  findById(root: object, id: string): UIWrapper {
    return this.wrap(root).findById(id);
  }

  /** What has this name, label or text, at or inside `root`. */
  findByName(root: object, name: string): UIWrapper {
    return this.wrap(root).findByName(name);
  }
}
