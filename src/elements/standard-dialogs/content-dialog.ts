import { anyTrait } from '../../traits/index.js';
import { OK } from '../frames/return-codes.js';
import { Dialog, type StandardDialogOptions } from './dialog.js';

class ContentDialog extends Dialog.with({ content: anyTrait(null) }) {
  protected override createDialogArea(): unknown {
    return this.content;
  }
}

/** Shows `content` over Cancel and OK, and tells whether it was accepted. */
export async function accepted(content: unknown, title: string, { signal, ...options }: StandardDialogOptions) {
  return (await new ContentDialog({ ...options, title: options.title ?? title, content }).open({ signal })) === OK;
}
