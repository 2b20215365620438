/** Panes and an editor that fill themselves with a form over a `model`. */

import type { FormItem } from '../../actions/index.js';
import { DockPane, Editor, TaskPane } from '../../tasks/index.js';
import { anyTrait, HasTraits, instanceTrait } from '../../traits/index.js';
import { defineFields } from '../fields/define-fields.js';
import { FormElement } from '../form/form-element.js';
import { define } from '../shared/define.js';
import { make } from '../shared/dom.js';

const formTraits = () => ({
  model: instanceTrait(HasTraits),
  /** The rows. The default is every trait that a field suits. */
  items: anyTrait<readonly FormItem[] | null>(null),
});

function formOver(part: HasTraits & { items: readonly FormItem[] | null }, objectOf: () => unknown): HTMLElement {
  defineFields();
  define('pyface-form', FormElement);
  const form = make('pyface-form');
  form.style.padding = '10px 12px';
  const follow = () => {
    const object = objectOf();
    if (form.object !== object) form.object = object instanceof HasTraits ? object : null;
    form.items = part.items;
  };
  part.observe('*', follow);
  follow();
  return form;
}

export class TraitsTaskPane extends TaskPane.with(formTraits()) {
  protected override createContents(): HTMLElement {
    return formOver(this, () => this.model);
  }
}

export class TraitsDockPane extends DockPane.with(formTraits()) {
  protected override createContents(): HTMLElement {
    return formOver(this, () => this.model);
  }
}

/** Without a `model`, it shows its `obj`. */
export class TraitsEditor extends Editor.with(formTraits()) {
  protected override createContents(): HTMLElement {
    return formOver(this, () => this.model ?? this.obj);
  }
}
