import { CommandStack } from 'enable-elements/commands';

export const commandStackSamples = {
  'pyface-command-stack': {
    markup: '<pyface-command-stack><button>0</button></pyface-command-stack>',
    properties: () => ({ commandStack: new CommandStack() }),
    use({ commandStack, firstElementChild: button }) {
      button.focus();
      commandStack.push({ name: 'Count', do: () => button.textContent++, undo: () => button.textContent-- });
    },
    fires: ['stack-change'],
    state: (element) => element.textContent,
  },
};
