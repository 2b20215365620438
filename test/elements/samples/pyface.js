import { expect } from 'chai';
import {
  Action,
  booleanTrait,
  Color,
  CommandAction,
  CommandStack,
  Font,
  HasTraits,
  MenuBarManager,
  MenuManager,
  StatusBarManager,
  ToolBarManager,
  UndoAction,
} from 'enable-elements';
import { click, press } from '../../support/browser.js';
import { settle } from '../../support/dom.js';
import { all, named, part } from '../pyface/parts.js';

/** An action that counts its uses in its tooltip, undoably. */
function counter() {
  const add = (step) => () => (action.tooltip = String(Number(action.tooltip) + step));
  const command = () => ({ name: 'Count', do: add(1), undo: add(-1) });
  const action = new CommandAction({ name: 'Count', tooltip: '0', image: 'M4 12h16', command });
  return action;
}

const countOf = (manager) => manager.walk().find((item) => item.label === 'Count').tooltip;

const frame = (tag) => ({
  markup: `<${tag}>Text</${tag}>`,
  properties: () => ({ heading: 'Note' }),
  async use(element) {
    const closed = element.show();
    await click(named('Close', element));
    expect(await closed).to.equal('cancel');
  },
  fires: ['opening', 'opened', 'closing', 'closed'],
});

const field = (properties, ...keys) => ({
  properties: () => ({ label: 'Field', ...properties() }),
  readOnly: ['form', 'labels', 'validity', 'validationMessage', 'willValidate'],
  async use(element) {
    element.value = properties().value;
    const before = String(element.value);
    part(element, 'input').focus();
    await press(...keys);
    element.blur();
    expect(String(element.value)).to.not.equal(before);
  },
  fires: ['input', 'change'],
});

const text = {
  properties: () => ({ text: 'Some text' }),
  use: (element) => expect(element.shadowRoot.textContent).to.contain(element.text),
};

export const pyfaceSamples = {
  'pyface-dialog': frame('pyface-dialog'),
  'pyface-window': frame('pyface-window'),
  'pyface-application-window': {
    properties: () => ({
      heading: 'Bench',
      warnUnsaved: true,
      commandStack: new CommandStack(),
      menuBarManager: new MenuBarManager(new MenuManager(new UndoAction(), { name: 'Edit' })),
      toolBarManagers: [new ToolBarManager(counter())],
      statusBarManager: new StatusBarManager({ message: 'Ready' }),
    }),
    use: (element) => click(named('Count', element)),
    fires: ['stack-change'],
    state: (element) => countOf(element.toolBarManagers[0]),
  },
  'pyface-split': {
    markup: '<pyface-split><p>One</p><p>Two</p></pyface-split>',
    properties: () => ({ ratio: 0.25 }),
    async use(element) {
      part(element, 'divider').focus();
      await press('ArrowRight');
    },
    fires: ['ratio-change'],
  },
  'pyface-action': {
    markup: '<pyface-tool-bar><pyface-action></pyface-action></pyface-tool-bar>',
    properties: () => ({ action: new Action({ name: 'Run' }) }),
    use: (element) => click(named('Run', element.parentElement)),
    fires: ['perform'],
  },
  'pyface-menu': {
    properties: () => ({ manager: new MenuManager(counter(), { name: 'Tools' }) }),
    async use(element) {
      await click(named('Tools', element));
      await click(named('Count', element));
    },
    state: (element) => countOf(element.manager),
  },
  'pyface-menu-bar': {
    properties: () => ({ manager: new MenuBarManager(new MenuManager(counter(), { name: 'Tools' })) }),
    async use(element) {
      element.focus();
      await press('Enter', 'Enter');
    },
    state: (element) => countOf(element.manager),
  },
  'pyface-tool-bar': {
    properties: () => ({ manager: new ToolBarManager(counter(), new UndoAction()) }),
    use: (element) => click(named('Count', element)),
    state: (element) => countOf(element.manager),
  },
  'pyface-status-bar': {
    properties: () => ({ manager: new StatusBarManager({ message: 'Ready' }) }),
    async use(element) {
      element.manager.message += '!';
      await settle();
      expect(part(element, 'message').textContent).to.equal(element.manager.message);
    },
  },
  'pyface-form': {
    properties: () => ({ object: new (HasTraits.with({ fitted: booleanTrait() }))() }),
    use: (element) => click(named('Fitted', element)),
    fires: ['trait-change'],
    state: (element) => [element.object.fitted, named('Fitted', element).checked],
  },
  'pyface-text-field': field(() => ({ value: 'a' }), 'b'),
  'pyface-spin-field': field(() => ({ value: 1 }), 'ArrowUp'),
  'pyface-slider-field': field(() => ({ value: 150, maximum: 200 }), 'ArrowUp'),
  'pyface-combo-field': field(() => ({ value: 2, values: [1, 2, 3] }), 'ArrowDown'),
  'pyface-toggle-field': field(() => ({ value: true }), ' '),
  'pyface-time-field': field(() => ({ value: '09:30' }), 'ArrowUp'),
  'pyface-color-field': field(() => ({ value: Color.fromStr('teal') }), 'Control+a', 'Backspace'),
  'pyface-font-field': field(() => ({ value: Font.fromStr('12px serif') }), 'x'),
  'pyface-label': text,
  'pyface-heading': text,
  'pyface-image': {
    properties: () => ({ image: new ImageData(8, 4), alt: 'Blank' }),
    use: (element) => expect(all('canvas', element)[0].width).to.equal(8),
  },
};
