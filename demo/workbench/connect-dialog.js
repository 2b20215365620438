import { Dialog, OK } from 'enable-elements';
import { distance } from './junctions.js';

/** Joins two terminals without a pointer. It starts from the likeliest pair among what is selected. */
class ConnectDialog extends Dialog {
  constructor({ circuit, selectedParts }) {
    super({ title: 'Add Wire' });
    this.circuit = circuit;
    const { terminals } = circuit;
    const [starts = terminals, ends = terminals] = selectedParts.map((part) => part.terminals);
    const loosest = (list) => list.toSorted((a, b) => circuit.wiresAt(a).length - circuit.wiresAt(b).length);
    const [from] = loosest(starts);
    const away = (terminal) => distance(terminal.position, from.position);
    const nearest = (list) => loosest(list.toSorted((a, b) => away(a) - away(b)));
    const others = [...nearest(ends.filter(({ part }) => part !== from.part)), ...terminals];
    const to = others.find((each) => circuit.canConnect(from, each)) ?? from;

    this.fields = Object.entries({ From: from, To: to }).map(([label, value]) =>
      Object.assign(document.createElement('pyface-combo-field'), {
        label,
        values: terminals,
        formatter: ({ name }) => name,
        value,
        onchange: () => this.#validate(),
      }),
    );
    this.#validate();
  }

  get ends() {
    return this.fields.map(({ value }) => value);
  }

  createDialogArea() {
    const area = Object.assign(document.createElement('div'), { className: 'wire-ends' });
    area.append(...this.fields);
    return area;
  }

  /** A dialog refuses OK while one of its fields is invalid. */
  #validate() {
    const isNew = this.circuit.canConnect(...this.ends);
    this.fields[1].setCustomValidity(isNew ? '' : 'Choose another terminal: these two are already joined.');
  }
}

export async function askForWire(editor) {
  const dialog = new ConnectDialog(editor);
  if ((await dialog.open()) === OK) editor.connect(...dialog.ends);
}
