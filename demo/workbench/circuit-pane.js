import { DockPane } from 'enable-elements';

/** A dock pane about the circuit that is in front. A subclass's `update` is called whenever that may look different. */
export class CircuitPane extends DockPane {
  /** `null` while no circuit is open. */
  get editor() {
    return this.task.centralPane.activeEditor;
  }

  create(parent) {
    super.create(parent);
    this.task.centralPane.observe('activeEditor.changed', () => this.update());
    this.update();
  }
}
