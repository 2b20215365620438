import { booleanTrait, enumTrait, HasTraits, listTrait, stringTrait, type OptionsOf } from '../traits/index.js';
import { ActionContainer, optionsFrom, type ContainerOptions, type ItemsThen } from './action-container.js';

/**
 * A menu: of a menu bar, of a tool bar, inside another menu, or a context menu.
 *
 * @example
 * new MenuManager(new Group(open, save), close, { name: '&File' });
 */
export class MenuManager extends ActionContainer {
  constructor(...itemsThenOptions: ItemsThen<ContainerOptions>) {
    super(optionsFrom(itemsThenOptions));
  }
}

/** The menus of a menu bar. Its name, if any, is the bar's accessible name. */
export class MenuBarManager extends ActionContainer {
  constructor(...itemsThenOptions: ItemsThen<ContainerOptions>) {
    super(optionsFrom(itemsThenOptions));
  }
}

const ToolBarBase = ActionContainer.with({
  orientation: enumTrait(['horizontal', 'vertical']),
  /** Whether a tool that has an image shows its name too. */
  showToolNames: booleanTrait(),
});

/** The tools of a tool bar. Its name is the bar's accessible name. */
export class ToolBarManager extends ToolBarBase {
  constructor(...itemsThenOptions: ItemsThen<OptionsOf<typeof ToolBarBase>>) {
    super(optionsFrom(itemsThenOptions));
  }
}

/** The texts of a status bar. */
export class StatusBarManager extends HasTraits.with({
  /** The first takes the spare room, and is read out when it changes. The rest line up at the end. */
  messages: listTrait(stringTrait()),
  visible: booleanTrait(true),
}) {
  // eslint-disable-next-line @typescript-eslint/no-useless-constructor -- It types the accessor as an option.
  constructor(options?: { message?: string; messages?: readonly string[]; visible?: boolean }) {
    super(options);
  }

  /** The first of the messages. */
  get message(): string {
    return this.messages[0] ?? '';
  }

  set message(text: string) {
    this.messages[0] = text;
  }
}
