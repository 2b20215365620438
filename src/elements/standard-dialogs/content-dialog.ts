import { anyTrait } from '../../traits/index.js';
import { OK } from '../frames/return-codes.js';
import { windowLabels } from '../frames/window-labels.js';
import { Dialog, type DialogButton, type StandardDialogOptions } from './dialog.js';

class ContentDialog extends Dialog.with({ content: anyTrait(null) }) {
  protected override createDialogArea(): unknown {
    return this.content;
  }
}

/** Shows `content` over Cancel and OK, and tells whether it was accepted. */
export async function accepted(content: unknown, title: string, { signal, ...options }: StandardDialogOptions) {
  return (await new ContentDialog({ ...options, title: options.title ?? title, content }).open({ signal })) === OK;
}

class BesideDialog extends ContentDialog {
  protected override createButtons(): DialogButton[] {
    return [{ label: this.okLabel || windowLabels.close, value: OK }];
  }
}

/** Shows `content` over a Close button, and leaves the page usable. It settles when that closes. */
export async function beside(content: unknown, title: string, { signal, ...options }: StandardDialogOptions) {
  await new BesideDialog({ ...options, title: options.title ?? title, content, modeless: true }).open({ signal });
}
