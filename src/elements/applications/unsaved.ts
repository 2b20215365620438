import { taskLabels, type Editor } from '../../tasks/index.js';
import { NO, YES } from '../frames/return-codes.js';
import { draftsIn } from '../shared/drafts.js';
import { confirm, error } from '../standard-dialogs/message-dialogs.js';

/** Whether an editor has changes that are not saved, counting what is still being typed in it. */
export function hasUnsaved({ dirty, control }: Editor): boolean {
  return dirty || (control !== null && draftsIn(control).some((draft) => draft.isChanged()));
}

async function ask(editor: Editor): Promise<boolean> {
  const name = editor.name || taskLabels.untitled;
  const options = { title: taskLabels.unsaved, parent: editor.editorArea?.task?.window?.control };
  editor.setFocus();
  if (!editor.save)
    return (await confirm(taskLabels.askToDiscard(name), { ...options, yesLabel: taskLabels.discard })) === YES;
  const labels = { yesLabel: taskLabels.save, noLabel: taskLabels.discard };
  const answer = await confirm(taskLabels.askToSave(name), { ...options, ...labels, cancel: true, default: YES });
  if (answer !== YES) return answer === NO;
  try {
    await editor.saveBeforeClosing();
  } catch (problem) {
    await error(problem, { parent: options.parent });
  }
  // Saving may have been cancelled, have failed, or been overtaken by another edit.
  return !hasUnsaved(editor);
}

/** Whether an editor may go: at once if nothing would be lost, and otherwise once the person has said so. */
export function askBeforeLosing(editor: Editor): boolean | Promise<boolean> {
  for (const draft of editor.control ? draftsIn(editor.control) : []) draft.commit();
  return !hasUnsaved(editor) || ask(editor);
}
