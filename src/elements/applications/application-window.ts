import { MenuBarManager, StatusBarManager, ToolBarManager } from '../../actions/index.js';
import { CommandStack } from '../../commands/index.js';
import { instanceListTrait, instanceTrait } from '../../traits/index.js';
import { ApplicationWindowElement } from '../application-window/application-window-element.js';
import { MenuBarElement } from '../menus/menu-bar-element.js';
import { StatusBarElement } from '../menus/status-bar-element.js';
import { ToolBarElement } from '../menus/tool-bar-element.js';
import { define } from '../shared/define.js';
import { make } from '../shared/dom.js';
import { PyfaceWindow } from './pyface-window.js';

/**
 * A main window to subclass, with bars and a command stack. It fills its `parent`, or with none the page. Given a
 * `size`, it floats.
 */
export class ApplicationWindow extends PyfaceWindow.with({
  menuBarManager: instanceTrait(MenuBarManager),
  toolBarManagers: instanceListTrait(ToolBarManager),
  statusBarManager: instanceTrait(StatusBarManager),
  /** That of everything inside. */
  commandStack: instanceTrait(CommandStack, { create: () => new CommandStack() }),
}) {
  #isFramed = false;

  /** @internal */
  protected override createBody(): { body: HTMLElement; isFramed: boolean } {
    define('pyface-menu-bar', MenuBarElement);
    define('pyface-status-bar', StatusBarElement);
    define('pyface-tool-bar', ToolBarElement);
    define('pyface-application-window', ApplicationWindowElement);
    const body = make('pyface-application-window');
    this.#isFramed = this.size !== null;
    const isPage = !this.#isFramed && !this.parent;
    Object.assign(
      body.style,
      isPage ? { position: 'fixed', inset: '0', border: '0', borderRadius: '0' } : { height: '100%' },
    );
    return { body, isFramed: this.#isFramed };
  }

  /** @internal */
  protected override configure(): void {
    super.configure();
    const { menuBarManager, toolBarManagers, statusBarManager, commandStack, title } = this;
    const heading = this.#isFramed ? '' : title;
    Object.assign(this.control ?? {}, { menuBarManager, toolBarManagers, statusBarManager, commandStack, heading });
  }
}
