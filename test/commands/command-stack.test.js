import { expect } from 'chai';
import {
  AbstractCommand,
  CommandStack,
  CommandStackError,
  SetTraitCommand,
  UndoManager,
} from 'enable-elements/commands';
import { coercing, HasTraits, intTrait, listTrait, rangeTrait, stringTrait, TraitError } from 'enable-elements/traits';
import { recordUncaught } from '../support/dom.js';
import { fc, forAll } from '../support/property.js';

/** Appends to a text. Its undo checks the order in which it is called. */
class Type extends AbstractCommand {
  constructor(page, text, mergeable = false) {
    super({ name: `Type ${text}` });
    Object.assign(this, { page, text, mergeable });
  }
  do() {
    this.page.text += this.text;
  }
  undo() {
    if (!this.page.text.endsWith(this.text)) throw new Error(`Undid ${this.text} out of order`);
    this.page.text = this.page.text.slice(0, -this.text.length);
  }
  merge(other) {
    if (!this.mergeable || !other.mergeable) return false;
    this.text += other.text;
    return true;
  }
}

const fail = () => {
  throw new Error('Failed');
};

describe('CommandStack', () => {
  let page, stack;
  const type = (text, mergeable) => stack.push(new Type(page, text, mergeable));

  beforeEach(() => {
    page = { text: '' };
    stack = new CommandStack();
  });

  it('takes a plain object as a command, and returns its result', () => {
    expect(stack.push({ name: 'Set', do: () => (page.text = 'a'), undo: () => (page.text = '') })).to.equal('a');
    stack.undo();
    expect(stack.redo()).to.equal('a');
  });

  it('refuses what is not a command', () => {
    expect(() => stack.push({ do() {} })).to.throw(CommandStackError, 'do() and undo()');
    expect(() => stack.push(null)).to.throw(CommandStackError, 'not null');
  });

  it('keeps what can be redone when a command throws', () => {
    type('a');
    stack.undo();
    expect(() => stack.push({ name: 'Bad', do: fail, undo() {} })).to.throw('Failed');
    expect([stack.undoName, stack.redoName, stack.clean]).to.eql(['', 'Type a', true]);
  });

  it('keeps a step whose undo throws, with the rest of its macro still done', () => {
    stack.macro('Both', () => {
      stack.push({ name: 'Stuck', do() {}, undo: fail });
      type('a');
    });
    expect(() => stack.undo()).to.throw('Failed');
    expect([page.text, stack.undoName]).to.eql(['a', 'Both']);
  });

  it('keeps both commands when merge throws', () => {
    const errors = recordUncaught();
    stack.push({ name: 'First', do() {}, undo() {}, merge: fail });
    type('a');
    stack.undo();
    expect([page.text, stack.undoName, errors.length]).to.eql(['', 'First', 1]);
  });

  it('refuses to be used from inside a command', () => {
    expect(() => stack.push({ name: 'Outer', do: () => type('a'), undo() {} })).to.throw(CommandStackError, '"Outer"');
    expect([page.text, stack.canUndo]).to.eql(['', false]);
  });

  it('merges neither across the clean position nor into a closed macro', () => {
    type('a', true);
    stack.clean = true;
    type('b', true);
    stack.macro('Macro', () => type('c', true));
    type('d', true);
    const texts = [1, 2, 3, 4].map(() => (stack.undo(), page.text));
    expect(texts).to.eql(['abc', 'ab', 'a', '']);
  });

  it('leaves nothing of an empty macro, and keeps what can be redone', () => {
    type('a');
    stack.undo();
    stack.macro('Outer', () => stack.macro('Inner', () => {}));
    expect([stack.canUndo, stack.redoName, stack.clean]).to.eql([false, 'Type a', true]);
  });

  it('rolls a macro back when its function throws', () => {
    type('a');
    stack.undo();
    const edit = () => {
      type('b');
      stack.beginMacro('Left open');
      type('c');
      fail();
    };
    expect(() => stack.macro('Edit', edit)).to.throw('Failed');
    expect([page.text, stack.canUndo, stack.redoName, stack.clean]).to.eql(['', false, 'Type a', true]);
  });

  it('rolls back only the inner macro when the outer one catches the error', () => {
    stack.macro('Outer', () => {
      type('a', true);
      expect(() => stack.macro('Inner', () => (type('b', true), fail()))).to.throw('Failed');
      type('c');
    });
    expect(page.text).to.equal('ac');
    stack.undo();
    expect([page.text, stack.canUndo]).to.eql(['', false]);
  });

  it('refuses an async macro and an unmatched endMacro', () => {
    expect(() => stack.macro('Slow', async () => type('a'))).to.throw(CommandStackError, 'async');
    expect(page.text).to.equal('');
    expect(() => stack.endMacro()).to.throw(CommandStackError, 'no macro open');
  });

  it('can be marked clean at the end of an open macro, but not in its middle', () => {
    stack.macro('Save', () => (type('a'), (stack.clean = true)));
    expect(stack.clean).to.equal(true);
    stack.macro('Save and go on', () => (type('b'), (stack.clean = true), type('c')));
    expect(stack.clean).to.equal(false);
    stack.undo();
    expect(stack.clean).to.equal(false);
  });

  it('forgets the oldest steps past its limit, and the clean position with them', () => {
    stack.limit = 2;
    for (const letter of 'abc') type(letter);
    while (stack.canUndo) stack.undo();
    expect([page.text, stack.clean]).to.eql(['a', false]);
    stack.redo();
    stack.redo();
    stack.limit = 1;
    while (stack.canUndo) stack.undo();
    expect(page.text).to.equal('ab');
    expect(() => new CommandStack({ limit: 0 })).to.throw(TraitError, 'at least 1');
  });

  it('undoes to a sequence number with no manager', () => {
    type('a');
    type('b');
    const { sequenceNr } = stack;
    type('c');
    stack.undo(sequenceNr);
    expect(page.text).to.equal('a');
    stack.redo(sequenceNr);
    expect(page.text).to.equal('ab');
  });

  it('tells observers of its names and of clean', () => {
    const seen = [];
    for (const name of ['undoName', 'clean']) stack.observe(name, (change) => seen.push(change.new));
    type('a');
    stack.undo();
    expect(seen).to.eql(['Type a', false, '', true]);
  });

  it('returns to the start when all is undone, and to the end when all is redone', () => {
    const letter = fc.constantFrom(...'abc');
    const step = fc.oneof(
      fc.tuple(fc.constant('type'), letter, fc.boolean()),
      fc.tuple(fc.constantFrom('undo', 'redo', 'begin', 'end', 'save', 'failing'), letter),
    );
    forAll(
      fc.array(step, { maxLength: 60, size: 'max' }),
      (steps) => {
        page = { text: '' };
        stack = new CommandStack();
        let [depth, saved] = [0, ''];
        for (const [op, text, mergeable] of steps) {
          if (op === 'type') type(text, mergeable);
          else if (op === 'begin') stack.beginMacro(`Macro ${++depth}`);
          else if (op === 'end' && depth > 0) (depth--, stack.endMacro());
          else if (op === 'save') [stack.clean, saved] = [true, page.text];
          else if (op === 'failing')
            expect(() => stack.macro('Bad', () => (type(text, true), fail()))).to.throw('Failed');
          else if (op !== 'end') stack[op]();
          if (stack.clean) expect(page.text).to.equal(saved);
        }
        for (; depth > 0; depth--) stack.endMacro();
        while (stack.canRedo) stack.redo();
        const end = page.text;
        while (stack.canUndo) {
          stack.undo();
          if (stack.clean) expect(page.text).to.equal(saved);
        }
        expect(page.text).to.equal('');
        while (stack.canRedo) stack.redo();
        expect(page.text).to.equal(end);
      },
      { numRuns: 500 },
    );
  });
});

describe('UndoManager', () => {
  it('tells observers as the active stack changes or is replaced', () => {
    const undoManager = new UndoManager();
    const [first, second] = [new CommandStack({ undoManager }), new CommandStack({ undoManager })];
    const [names, updated] = [[], []];
    undoManager.observe('undoName', (change) => names.push(change.new));
    undoManager.observe('stackUpdated', (change) => updated.push(change.new));
    undoManager.activeStack = first;
    first.push(new Type({ text: '' }, 'a'));
    second.push(new Type({ text: '' }, 'b'));
    undoManager.activeStack = second;
    expect(names).to.eql(['Type a', 'Type b']);
    expect(updated).to.have.ordered.members([first, second]);
  });
});

describe('SetTraitCommand', () => {
  class Probe extends HasTraits.with({
    serialNumber: stringTrait(),
    gain: rangeTrait(0, 10, 1, { label: 'Amplification' }),
    port: coercing(intTrait(), Number),
    tags: listTrait(stringTrait()),
  }) {
    get doubled() {
      return this.gain * 2;
    }
  }

  it('sets, undoes and redoes, under the name of the trait', () => {
    const [probe, stack] = [new Probe(), new CommandStack()];
    stack.push(new SetTraitCommand(probe, 'serialNumber', 'A1'));
    expect(stack.undoName).to.equal('Set Serial Number');
    stack.push(new SetTraitCommand(probe, 'gain', 4));
    stack.undo();
    expect([probe.gain, stack.redoName]).to.eql([1, 'Set Amplification']);
    stack.redo();
    expect(probe.gain).to.equal(4);
  });

  it('merges a mergeable run on one trait', () => {
    const [probe, stack] = [new Probe(), new CommandStack()];
    for (const [name, value] of [
      ['gain', 2],
      ['port', '80'],
      ['port', '81'],
    ]) {
      stack.push(new SetTraitCommand(probe, name, value, { mergeable: true }));
    }
    stack.undo();
    expect([probe.gain, probe.port]).to.eql([2, 0]);
    stack.redo();
    expect(probe.port).to.equal(81);
  });

  it('keeps its own copy of a list', () => {
    const [probe, stack] = [new Probe({ tags: ['a'] }), new CommandStack()];
    stack.push(new SetTraitCommand(probe, 'tags', ['b']));
    probe.tags.push('c');
    stack.undo();
    expect(probe.tags).to.eql(['a']);
    stack.redo();
    expect(probe.tags).to.eql(['b']);
  });

  it('leaves no step for a refused value, an unknown name or a read-only one', () => {
    const [probe, stack] = [new Probe(), new CommandStack()];
    expect(() => stack.push(new SetTraitCommand(probe, 'gain', 11))).to.throw(TraitError, 'from 0 to 10');
    expect(() => new SetTraitCommand(probe, 'gian', 1)).to.throw(TraitError, '"gian"');
    expect(() => stack.push(new SetTraitCommand(probe, 'doubled', 1))).to.throw(TraitError, 'read-only');
    expect(stack.canUndo).to.equal(false);
  });
});
