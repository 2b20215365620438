import type { ReactiveControllerHost } from 'lit';
import { ObserveController } from '../shared/observe-controller.js';
import { inheritedStack } from '../shared/stack-context.js';
import { handleUndoKeys } from '../shared/undo-keys.js';

interface Host extends HTMLElement, ReactiveControllerHost {
  show(): unknown;
  close(returnCode?: string): unknown;
}

type Invoker = HTMLElement & Partial<Pick<HTMLButtonElement, 'commandForElement' | 'value' | 'form'>>;

/**
 * Obeys `<button commandfor="id" command="--show">` and `--close`, also in a browser that has no
 * invoker commands. The undo keys work on such a button, since focus returns there on closing.
 */
export class InvokerController extends ObserveController {
  constructor(host: Host) {
    const obey = (command: string | null, button: Invoker | null) => {
      if (command === '--close') host.close(button?.value || undefined);
      if (command !== '--show') return;
      // Safari does not focus a button that is clicked, and focus must have somewhere to return to.
      button?.focus();
      host.show();
    };

    const invokerOf = ({ target }: Event) => {
      const button = (target as Partial<Element>).closest?.<Invoker>('button[commandfor]');
      return button && (button.commandForElement === host || button.getAttribute('commandfor') === (host.id || null))
        ? button
        : null;
    };

    super(host, () => {
      const root = host.getRootNode() as Document;
      const listening = new AbortController();
      const onClick = (event: Event) => {
        const button = invokerOf(event);
        const command = button?.getAttribute('command') ?? null;
        // In a form, the browser obeys no command from a button that has no type, and older ones submit.
        const isIgnored =
          button?.form && !button.hasAttribute('type') && (command === '--show' || command === '--close');
        if (!button || event.defaultPrevented || (button.commandForElement !== undefined && !isIgnored)) return;
        if (isIgnored) event.preventDefault();
        obey(command, button);
      };
      const onKeyDown = (event: KeyboardEvent) => {
        if (invokerOf(event)) handleUndoKeys(event, () => inheritedStack(host));
      };
      root.addEventListener('click', onClick, listening);
      root.addEventListener('keydown', onKeyDown, listening);
      return [() => listening.abort()];
    });

    host.addEventListener('command', (event) => {
      const { command, source } = event as Event & { command: string; source: Invoker | null };
      if (event.composedPath()[0] === host) obey(command, source);
    });
  }
}
