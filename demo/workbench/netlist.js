import { CircuitPane } from './circuit-pane.js';

/** The name of each terminal's net: `0` if it reaches a ground, and otherwise N1, N2 and so on. */
function netsOf(circuit) {
  const nets = new Map();
  const spread = (start, name) => {
    for (const queue = [start]; queue.length > 0;) {
      const terminal = queue.pop();
      if (nets.has(terminal)) continue;
      nets.set(terminal, name);
      queue.push(...circuit.wiresAt(terminal).flatMap((wire) => circuit.terminalsOf(wire)));
    }
  };
  for (const terminal of circuit.terminals) if (terminal.part.kind === 'ground') spread(terminal, '0');
  let count = 0;
  for (const terminal of circuit.terminals) if (!nets.has(terminal)) spread(terminal, `N${++count}`);
  return nets;
}

/** A line for each part: its reference, the nets at its pins, and its value. */
function netlistOf(circuit) {
  const nets = netsOf(circuit);
  const lineOf = ({ name, terminals, value }) =>
    `${name.padEnd(5)} ${terminals
      .map((each) => nets.get(each).padEnd(3))
      .join(' ')
      .padEnd(12)} ${value}`.trimEnd();
  return circuit.items
    .filter((item) => item.isListed)
    .map(lineOf)
    .join('\n');
}

/** Shows the netlist, with a warning beside each part that has a loose pin. */
export class NetlistPane extends CircuitPane {
  id = 'netlist';
  name = 'Netlist';
  code = Object.assign(document.createElement('pyface-code-editor'), {
    ariaLabel: 'Netlist',
    readOnly: true,
    frameless: true,
  });

  createContents() {
    return this.code;
  }

  update() {
    const circuit = this.editor?.circuit;
    this.code.value = circuit ? netlistOf(circuit) : '';
    this.code.marks = (circuit?.items.filter((item) => item.isListed) ?? []).flatMap(({ terminals }, index) => {
      const loose = terminals.filter((terminal) => circuit.wiresAt(terminal).length === 0).map(({ name }) => name);
      return loose.length > 0
        ? { line: index + 1, severity: 'warning', message: `Not connected: ${loose.join(', ')}` }
        : [];
    });
  }
}
