import { css, html } from 'lit';
import { describeValue } from '../../traits/index.js';
import { WindowError } from '../frames/frame-element.js';
import { OK } from '../frames/return-codes.js';
import { make } from '../shared/dom.js';
import { accepted } from './content-dialog.js';
import { dialogLabels } from './dialog-labels.js';
import type { StandardDialogOptions } from './dialog.js';
import { styledBox } from './styled-box.js';

/** The options of `chooseOne`. */
export interface ChooseOneOptions<Choice> extends StandardDialogOptions {
  /** The choice to start on. The default is the first. */
  readonly value?: Choice;
  /** Gives the text of a choice. The default is `String`. */
  readonly formatter?: (choice: Choice) => string;
}

const styles = css`
  select {
    width: 100%;
    padding: 3px;
    overflow-y: auto;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    outline-offset: -1px;
    background: var(--_background);
    color: inherit;
    font: inherit;
  }

  option {
    padding: 4px 8px;
    border-radius: 4px;
  }
`;

/** Asks for one of `choices`, and gives it, or `null` if cancelled. */
export async function chooseOne<Choice>(
  message: string,
  choices: Iterable<Choice>,
  { value, formatter = String, ...options }: ChooseOneOptions<Choice> = {},
): Promise<Choice | null> {
  const all = [...choices];
  if (all.length === 0) throw new WindowError(`There is nothing to choose from for ${describeValue(message)}.`);
  const list = Object.assign(make('select'), {
    id: 'list',
    size: Math.max(2, Math.min(all.length, 10)),
  });
  for (const choice of all) list.append(new Option(formatter(choice)));
  list.selectedIndex = Math.max(0, all.indexOf(value as Choice));
  const box = styledBox(
    styles,
    html`<p><label for="list">${message}</label></p>
      ${list}`,
  );
  list.addEventListener('dblclick', () => box.closest('pyface-dialog')?.close(OK));
  return (await accepted(box, dialogLabels.choose, options)) ? (all[list.selectedIndex] ?? null) : null;
}
