import { expect } from 'chai';
import { CommandStack, FileDialogError, PythonEditor } from 'enable-elements';
import { expectAccessible } from '../support/axe.js';
import { click, devtools, itInChromium, press, type } from '../support/browser.js';
import { afterTest, deepActiveElement, mount, recordEvents, settle, until } from '../support/dom.js';
import { all, named, part } from './pyface/parts.js';

const contentOf = (editor) => all('.cm-content', editor)[0];
const failureOf = (promise) =>
  promise.then(
    () => expect.fail('It succeeded.'),
    (error) => error,
  );

async function mountEditor(value = '', attributes = 'language="python"') {
  const form = await mount(`<form><label for="code">Script</label>
    <pyface-code-editor id="code" name="code" ${attributes}></pyface-code-editor><button type="button">Next</button></form>`);
  const editor = Object.assign(form.elements.code, { value, commandStack: new CommandStack() });
  await until(() => contentOf(editor));
  editor.moveTo(Infinity, Infinity);
  editor.focus();
  return editor;
}

describe('<pyface-code-editor>', () => {
  it('fetches nothing until it is shown, and keeps what is typed before CodeMirror comes', async () => {
    const editor = await mount('<pyface-code-editor hidden value="a"></pyface-code-editor>');
    const fetched = () => performance.getEntriesByType('resource').some(({ name }) => name.includes('code-view'));
    expect([fetched(), contentOf(editor)]).to.eql([false, undefined]);
    editor.hidden = false;
    editor.commandStack = new CommandStack();
    editor.focus();
    editor.moveTo(1, 2);
    document.execCommand('insertText', false, 'b');
    await until(() => deepActiveElement() === contentOf(editor));
    await type('c');
    expect([editor.value, contentOf(editor).textContent]).to.eql(['abc', 'abc']);
    await press('Control+z', 'Control+z');
    expect(contentOf(editor).textContent).to.equal('a');
  });

  it('is a named form field, which fires input and change, is required, and resets', async () => {
    const editor = await mountEditor('', 'value="start" required');
    const { form } = editor;
    const events = recordEvents(form, 'input', 'change');
    expect([contentOf(editor).ariaLabel, form.checkValidity()]).to.eql(['Script', false]);
    await press('a', 'Enter');
    await click(named('Next'));
    expect(events.map((event) => `${event.type} ${event.target.id}`)).to.eql([
      'input code',
      'input code',
      'change code',
    ]);
    expect([new FormData(form).get('code'), form.checkValidity()]).to.eql(['a\n', true]);
    form.reset();
    expect([editor.value, contentOf(editor).textContent]).to.eql(['start', 'start']);
    await expectAccessible(form);
  });

  it("makes a run of typing one step, in turn with the stack's others", async () => {
    const editor = await mountEditor();
    const [stack, log] = [editor.commandStack, []];
    await type('ab');
    stack.push({ name: 'Other', do() {}, undo: () => log.push('other') });
    await type('cd');
    await press('ArrowLeft', 'x', 'y', 'Backspace', 'Backspace', 'Backspace');
    while (stack.canUndo) log.push((await press('Control+z'), editor.value));
    expect(log).to.eql(['abcxyd', 'abcd', 'ab', 'other', 'ab', '']);
    await press('Control+Shift+z', 'Control+y', 'Control+y');
    expect([editor.value, editor.selection.column, stack.undoName]).to.eql(['abcd', 5, 'Typing']);
  });

  it('can be undone while it is out of the page, but never spoils a text that a program has put there', async () => {
    const editor = await mountEditor('one');
    const { commandStack: stack, form } = editor;
    await type('!');
    editor.remove();
    stack.undo();
    expect(editor.value).to.equal('one');
    form.append(editor);
    await until(() => contentOf(editor));
    editor.value = 'two';
    stack.redo();
    expect([editor.value, contentOf(editor).textContent]).to.eql(['two', 'two']);
  });

  it('keeps the caret and the history when a framework hands each value back', async () => {
    const editor = await mountEditor('ad');
    editor.addEventListener('input', () => (editor.value = String(editor.value)));
    await press('ArrowLeft', 'b', 'c');
    expect(editor.value).to.equal('abcd');
    await press('Control+z');
    expect(editor.value).to.equal('ad');
  });

  it('indents and comments Python, colours it, and lets Escape and Tab out', async () => {
    const editor = await mountEditor('def f():');
    await press('Enter', 'x', 'Enter', 'Backspace', 'y', 'Tab', 'z', 'Control+/');
    expect(editor.value).to.equal('def f():\n    x\n# y   z');
    await press('Control+a', 'Tab', 'Tab', 'Shift+Tab');
    expect(editor.value).to.equal('    def f():\n        x\n    # y   z');
    const keyword = all('.cm-line span', editor).find(({ textContent }) => textContent === 'def');
    expect(getComputedStyle(keyword).color).to.equal('rgb(138, 47, 184)');
    await press('Escape', 'Tab');
    expect(deepActiveElement().textContent).to.equal('Next');
  });

  it('finds and replaces, as one step, with no events from the panel', async () => {
    const editor = await mountEditor('a = a + b');
    const events = recordEvents(editor, 'input');
    await press('Control+f', 'a');
    await click(all('[name=replace]', editor)[0]);
    await press('q', 'r');
    await click(all('[name=replaceAll]', editor)[0]);
    expect([editor.value, events.length]).to.eql(['qr = qr + b', 1]);
    await press('Escape', 'Control+z');
    expect([editor.value, all('.cm-search', editor)]).to.eql(['a = a + b', []]);
  });

  it('shows marks, which follow their lines and are read out there', async () => {
    const editor = await mountEditor('a\nb');
    editor.marks = [
      { line: 2, severity: 'error', message: '<b>No</b>' },
      { line: 99, severity: 'info' },
    ];
    await press('Control+Home', 'Enter', 'Control+End');
    await settle();
    const [mark, ...others] = all('.cm-mark', editor);
    const top = (element) => element.getBoundingClientRect().top;
    expect([mark.title, others]).to.eql(['Error: <b>No</b>', []]);
    expect(top(mark.parentElement)).to.be.closeTo(top(all('.cm-line', editor)[2]), 2);
    expect(contentOf(editor).getAttribute('aria-description')).to.contain('Error: <b>No</b>');
    expect(() => (editor.marks = [{ line: 0, severity: 'error' }])).to.throw('lines from 1');
  });

  it('tells and sets where the caret is', async () => {
    const editor = await mountEditor('one\r\ngröße = 2\nthree');
    editor.moveTo(2, 3);
    expect(editor.selection).to.eql({ line: 2, column: 3, text: '', word: 'größe' });
    editor.selectLine(3);
    await type('x');
    expect(editor.value).to.equal('one\ngröße = 2\nx');
  });

  it('refuses edits and undo while it is read-only or disabled', async () => {
    const editor = await mountEditor();
    await type('a');
    editor.readOnly = true;
    await press('b', 'Backspace', 'Enter', 'Control+z');
    Object.assign(editor, { readOnly: false, disabled: true });
    expect([editor.value, contentOf(editor).isContentEditable]).to.eql(['a', false]);
  });

  it('takes JSON and an extension as its language, and names one that it lacks', async () => {
    const editor = await mountEditor('{"a": true}', 'language="json"');
    await until(() => contentOf(editor).dataset.language === 'json');
    editor.language = (await import('@codemirror/lang-python')).python();
    await until(() => contentOf(editor).dataset.language === 'python');
    const errors = recordEvents(editor, 'error');
    editor.language = 'cobol';
    await until(() => errors.length);
    await type('!');
    expect([errors.map(({ message }) => message.slice(0, 29)), editor.value]).to.eql([
      ['There is no language "cobol".'],
      '{"a": true}!',
    ]);
    expect(part(editor, 'input').ariaBusy).to.equal('false');
  });

  itInChromium("takes an input method's composition as part of the typing", async () => {
    const editor = await mountEditor();
    await type('a');
    for (const text of ['に', 'にほ'])
      await devtools('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    await devtools('Input.insertText', { text: '日本' });
    await until(() => editor.value === 'a日本');
    editor.commandStack.undo();
    expect([editor.value, editor.commandStack.canUndo]).to.eql(['', false]);
  });
});

describe('PythonEditor', () => {
  /** Stands in for a file on disk. */
  function handleOf(bytes, name = 'a.py') {
    const handle = { name, bytes, getFile: async () => new File([Uint8Array.from(handle.bytes)], name) };
    handle.createWritable = async () => {
      const chunks = [];
      const close = async () => (await handle.closing, void (handle.bytes = chunks));
      return new WritableStream({ write: (chunk) => void chunks.push(...chunk), close });
    };
    return handle;
  }
  const utf8 = (text) => [...new TextEncoder().encode(text)];

  async function editorOf(handle) {
    const editor = new PythonEditor();
    editor.create(await mount('<div style="height: 200px"></div>'));
    afterTest(() => editor.destroy());
    await editor.load(handle);
    await click(await until(() => contentOf(editor.element)));
    await press('Control+End');
    return editor;
  }

  const FORMS = {
    'UTF-8 with a mark and CRLF': [utf8('\uFEFFé\r\nb'), utf8('\r\nx')],
    'UTF-16': [
      [0xff, 0xfe, 0xe9, 0, 10, 0, 98, 0],
      [10, 0, 120, 0],
    ],
    'Windows-1252': [
      [0xe9, 10, 98],
      [10, 120],
    ],
  };
  for (const [form, [bytes, added]] of Object.entries(FORMS)) {
    it(`loads ${form}, and saves it in the same form`, async () => {
      const handle = handleOf(bytes);
      const editor = await editorOf(handle);
      expect([editor.element.value, editor.name, editor.dirty, editor.path]).to.eql(['é\nb', 'a.py', false, handle]);
      await press('Enter', 'x');
      expect(editor.dirty).to.equal(true);
      await editor.save();
      expect([handle.bytes, editor.dirty]).to.eql([[...bytes, ...added], false]);
    });
  }

  it('stays dirty if it is edited while it saves', async () => {
    const handle = handleOf(utf8('a'));
    const editor = await editorOf(handle);
    let finish;
    handle.closing = new Promise((resolve) => (finish = resolve));
    const saving = editor.save();
    await type('b');
    finish();
    await saving;
    expect([handle.bytes, editor.dirty]).to.eql([utf8('a'), true]);
  });

  it('loads the last path that it is given, keeps its text if a file is unfit, and cannot save with none', async () => {
    expect(await failureOf(new PythonEditor().save())).to.be.instanceOf(FileDialogError);
    const editor = await editorOf(handleOf(utf8('a')));
    const last = new File(['last'], 'last.py');
    editor.path = new File(['first'], 'first.py');
    editor.path = last;
    await until(() => editor.name === 'last.py');
    expect((await failureOf(editor.load(new File([new Uint8Array(9)], 'b.png')))).message).to.equal(
      'b.png is not a text file.',
    );
    expect([editor.element.value, editor.path]).to.eql(['last', last]);
  });
});
