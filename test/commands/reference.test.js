import { expect } from 'chai';
import { AbstractCommand, CommandStack, UndoManager } from 'enable-elements/commands';
import { loadFixture } from '../support/dom.js';

const { cases } = await loadFixture('reference/undo.json');

class Append extends AbstractCommand {
  constructor(letters, { name, item, mergeable = false }) {
    super({ name });
    Object.assign(this, { letters, items: [item], mergeable });
  }
  do() {
    return this.letters.push(...this.items);
  }
  undo() {
    this.letters.length -= this.items.length;
  }
  merge(other) {
    if (!this.mergeable || !other.mergeable || this.name !== other.name) return false;
    this.items.push(...other.items);
    return true;
  }
}

function replay({ kind, steps }) {
  const manager = new UndoManager();
  const stacks = Array.from({ length: kind === 'stack' ? 1 : 2 }, () => new CommandStack({ undoManager: manager }));
  const documents = stacks.map(() => []);
  const sequenceNrs = [];

  for (const [index, step] of steps.entries()) {
    const stack = stacks[step.stack ?? 0];
    const result = {
      push: () => stack.push(new Append(documents[step.stack ?? 0], step)),
      undo: () => stack.undo(sequenceNrs[step.to]),
      redo: () => stack.redo(sequenceNrs[step.to]),
      beginMacro: () => stack.beginMacro(step.name),
      endMacro: () => stack.endMacro(),
      clear: () => stack.clear(),
      setClean: () => (stack.clean = step.value),
      activate: () => (manager.activeStack = step.stack === null ? null : stack),
      managerUndo: () => manager.undo(),
      managerRedo: () => manager.redo(),
    }[step.op]();
    sequenceNrs.push(manager.sequenceNr);

    const where = `step ${index}, ${step.op}`;
    const unlessNull = (expected, actual) => (expected === null ? null : actual);
    if ('result' in step) expect(result, where).to.equal(step.result);
    const state = stacks.map((each, n) => [
      documents[n].join(''),
      each.undoName,
      each.redoName,
      unlessNull(step.state[n][3], each.clean),
    ]);
    expect(state, where).to.eql(step.state);
    if (step.manager) {
      const { undoName, redoName, activeStackClean } = manager;
      expect([undoName, redoName, unlessNull(step.manager[2], activeStackClean)], where).to.eql(step.manager);
    }
  }
}

describe('undo, as recorded from Pyface', () => {
  for (const [index, testCase] of cases.entries()) it(`replays ${testCase.kind} case ${index}`, () => replay(testCase));
});
