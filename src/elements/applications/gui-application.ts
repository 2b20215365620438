import { TaskError, unlessVetoed, type VetoableEvent } from '../../tasks/index.js';
import {
  eventTrait,
  functionTrait,
  HasTraits,
  instanceListTrait,
  instanceTrait,
  reportUncaught,
  stringTrait,
} from '../../traits/index.js';
import type { ReturnCode } from '../frames/return-codes.js';
import { elementTrait } from '../shared/element-trait.js';
import { AboutDialog } from '../standard-dialogs/about-dialog.js';
import { Dialog } from '../standard-dialogs/dialog.js';
import { ApplicationWindow } from './application-window.js';
import { PyfaceWindow } from './pyface-window.js';

/**
 * An application to subclass: its life cycle and its windows. It stops when its last window closes.
 *
 * @example
 * await new GuiApplication({ name: 'Bench', windowFactory: () => new BenchWindow() }).run();
 */
export class GuiApplication extends HasTraits.with({
  /** Starts the paths of its preferences. */
  id: stringTrait('application'),
  name: stringTrait(),
  company: stringTrait(),
  description: stringTrait(),
  /** The URL of a logo, or SVG path data for a 24 × 24 box. */
  logo: stringTrait(),
  /** The element that its windows go into, if they name none. */
  parent: elementTrait,
  windowFactory: functionTrait<() => PyfaceWindow>(),
  /** In place of the one that `doAbout` makes. */
  aboutDialog: instanceTrait(Dialog),
  /** Those that are open. Change it through `addWindow`, and by closing them. */
  windows: instanceListTrait(PyfaceWindow),
  /** The one that last had the focus. */
  activeWindow: instanceTrait(PyfaceWindow),
  starting: eventTrait(),
  started: eventTrait(),
  /** Fired once its first windows are open. */
  applicationInitialized: eventTrait(),
  exiting: eventTrait<VetoableEvent>(),
  stopping: eventTrait(),
  stopped: eventTrait(),
}) {
  #state: 'idle' | 'starting' | 'running' = 'idle';
  #exiting: Promise<boolean> | null = null;

  /** Starts it and opens its first windows. It tells whether it is now running, and does not wait for it to end. */
  async run(): Promise<boolean> {
    if (this.#state !== 'idle') throw new TaskError(`The application "${this.name}" is running already.`);
    this.#state = 'starting';
    this.fire('starting');
    try {
      if ((await this.start()) === false) return false;
    } finally {
      this.#state = 'idle';
    }
    this.#state = 'running';
    this.fire('started');
    try {
      for (const window of this.createFirstWindows()) await this.addWindow(window);
    } catch (error) {
      await this.#stop();
      throw error;
    }
    this.fire('applicationInitialized');
    return true;
  }

  /** Closes every window and stops, unless it or any of them vetoes, and tells whether it did. */
  exit({ force = false } = {}): Promise<boolean> {
    const stop = () => this.#stop();
    if (force) return unlessVetoed(() => undefined, stop);
    const announce = (event: VetoableEvent) => {
      this.fire('exiting', event);
      // Every window is asked before any is closed.
      for (const window of this.windows) event.ask(() => window.mayClose());
    };
    return (this.#exiting ??= unlessVetoed(announce, stop).finally(() => (this.#exiting = null)));
  }

  /** Makes a window, and does not open it. */
  createWindow(): PyfaceWindow {
    const window = this.windowFactory?.() ?? new ApplicationWindow();
    window.title ||= this.name;
    return window;
  }

  /** Opens a window as one of its own, and tells whether it opened. */
  async addWindow(window: PyfaceWindow): Promise<boolean> {
    if (this.windows.includes(window)) return true;
    window.application = this;
    window.parent ??= this.parent;
    // It would cover the one that fills the page.
    if (this.windows.some(({ size, parent }) => size === null && parent === window.parent)) window.size ??= [800, 600];
    if (!(await window.open())) return false;
    const stops = [
      window.observe('activated', () => (this.activeWindow = window)),
      window.observe('closed', () => {
        for (const stop of stops) stop();
        this.windows.splice(this.windows.indexOf(window), 1);
        if (this.activeWindow === window) this.activeWindow = this.windows.at(-1) ?? null;
        if (this.windows.length === 0) this.#stop().catch(reportUncaught);
      }),
    ];
    this.windows.push(window);
    this.activeWindow = window;
    return true;
  }

  /** Says what the application is. */
  doAbout(): Promise<ReturnCode> {
    const { name, logo: image, description, company } = this;
    const texts = { additions: description ? [description] : [], copyrights: company ? [company] : [] };
    return (this.aboutDialog ?? new AboutDialog({ name, image, ...texts, parent: this.activeWindow?.control })).open();
  }

  /** Override it to get ready. It may be async. If it gives false, the application does not run. */
  protected start(): unknown {
    return true;
  }

  /** Override it to tidy up. It is called after every successful `start`, once the windows have closed. */
  protected stop(): unknown {
    return undefined;
  }

  /** @internal */
  protected createFirstWindows(): Iterable<PyfaceWindow> {
    return this.windows.length > 0 ? [] : [this.createWindow()];
  }

  async #stop(): Promise<void> {
    const wasRunning = this.#state === 'running';
    this.#state = 'idle';
    for (const window of [...this.windows].reverse()) await window.close({ force: true });
    if (!wasRunning) return;
    this.fire('stopping');
    await this.stop();
    this.fire('stopped');
  }
}
