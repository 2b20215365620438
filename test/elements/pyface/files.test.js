// The driver can only dismiss a browser's own picker, so most tests stand in for it. The handles are real ones,
// from the origin's private file system.

import { expect } from 'chai';
import { CANCEL, clipboard, ClipboardError, DirectoryDialog, FileDialog, FileDialogError, OK } from 'enable-elements';
import { click, devtools, itInChromium, itUnlessWebKit, press, type } from '../../support/browser.js';
import { afterTest, mount, until } from '../../support/dom.js';
import { named } from './parts.js';

function replace(object, name, value) {
  const original = Object.getOwnPropertyDescriptor(object, name);
  Object.defineProperty(object, name, { value, configurable: true, writable: true });
  afterTest(() => (original ? Object.defineProperty(object, name, original) : delete object[name]));
}

const refuse = (name) => () => Promise.reject(new DOMException('Refused.', name));
const failureOf = (promise) =>
  promise.then(
    () => expect.fail('It succeeded.'),
    (error) => error,
  );

async function privateFolder() {
  const root = await navigator.storage.getDirectory();
  return root.getDirectoryHandle(crypto.randomUUID(), { create: true });
}

/** Takes away the pickers, and answers the file input with `files`, or cancels it. */
function answerInput(files) {
  const inputs = [];
  for (const name of ['showOpenFilePicker', 'showSaveFilePicker', 'showDirectoryPicker'])
    replace(window, name, undefined);
  replace(HTMLInputElement.prototype, 'showPicker', function () {
    inputs.push(Object.defineProperty(this, 'files', { value: files }));
    setTimeout(() => this.dispatchEvent(new Event(files ? 'change' : 'cancel')));
  });
  return inputs;
}

describe('file dialogs with the File System Access API', () => {
  // WebKitGTK has no private file system to take them from.
  const itWithHandles = itUnlessWebKit();

  itWithHandles('save to the chosen file, and open it again', async () => {
    const handle = await (await privateFolder()).getFileHandle('a.csv', { create: true });
    const asked = [];
    replace(window, 'showSaveFilePicker', async (options) => (asked.push(options), handle));
    replace(window, 'showOpenFilePicker', async (options) => (asked.push(options), [handle]));
    const wildcard =
      FileDialog.createWildcard('Tables', ['*.csv', '*.tar.gz']) + FileDialog.createWildcard('All', '*.*');
    const save = new FileDialog({ action: 'save as', defaultFilename: 'new.csv', wildcard: '*.csv' });
    expect([await save.open(), save.filename]).to.eql([OK, 'a.csv']);
    await save.write('a longer text');
    await save.write(new TextEncoder().encode('x,é'));
    const open = new FileDialog({ action: 'open files', wildcard });
    expect([await open.open(), await open.file.text()]).to.eql([OK, 'x,é']);
    expect(asked[0]).to.include({ suggestedName: 'new.csv', excludeAcceptAllOption: true });
    expect(asked[1]).to.include({ multiple: true, excludeAcceptAllOption: false });
    expect(asked[1].types.map(({ description, accept }) => [description, ...Object.values(accept)])).to.eql([
      ['Tables (*.csv;*.tar.gz)', ['.csv', '.tar.gz']],
    ]);
  });

  itWithHandles("list a folder's files at any depth", async () => {
    const folder = await privateFolder();
    await (await folder.getDirectoryHandle('runs', { create: true })).getFileHandle('1.csv', { create: true });
    replace(window, 'showDirectoryPicker', async () => folder);
    const dialog = new DirectoryDialog();
    expect([await dialog.open(), dialog.name]).to.eql([OK, folder.name]);
    expect((await Array.fromAsync(dialog.files())).map(({ path, file }) => [path, file.name])).to.eql([
      ['runs/1.csv', '1.csv'],
    ]);
  });

  it('give CANCEL when cancelled, and explain any other refusal', async () => {
    const dialogs = [new FileDialog(), new FileDialog({ action: 'save as' }), new DirectoryDialog()];
    for (const name of ['showOpenFilePicker', 'showSaveFilePicker', 'showDirectoryPicker'])
      replace(window, name, refuse('AbortError'));
    for (const dialog of dialogs) expect([await dialog.open(), dialog.returnCode]).to.eql([CANCEL, CANCEL]);
    expect((await failureOf(dialogs[1].write('x'))).message).to.contain('No file has been chosen');
    window.showOpenFilePicker = refuse('NotAllowedError');
    expect(await failureOf(dialogs[0].open())).to.be.instanceOf(FileDialogError);
    expect((await failureOf(new FileDialog({ wildcard: 'a|*.a|b' }).open())).message).to.contain('"a|*.a|b"');
  });

  it('report a file that cannot be read, picked alone or in a folder', async () => {
    const gone = { kind: 'file', name: 'gone.csv', getFile: refuse('NotFoundError') };
    replace(window, 'showOpenFilePicker', async () => [gone]);
    replace(window, 'showDirectoryPicker', async () => ({ name: 'runs', values: () => [gone] }));
    const [file, folder] = [new FileDialog(), new DirectoryDialog()];
    await folder.open();
    for (const error of [await failureOf(file.open()), await failureOf(folder.files().next())])
      expect([error instanceof FileDialogError, error.message]).to.eql([true, 'gone.csv could not be read. Refused.']);
    expect(file.returnCode).to.equal(null);
  });

  it('report a file that cannot be written', async () => {
    replace(window, 'showSaveFilePicker', async () => ({
      name: 'locked.csv',
      createWritable: refuse('NotAllowedError'),
    }));
    const dialog = new FileDialog({ action: 'save as' });
    await dialog.open();
    expect((await failureOf(dialog.write('x'))).message).to.equal('locked.csv could not be written. Refused.');
  });
});

describe('file dialogs without it', () => {
  it('open through an input that filters by the wildcard, and leave none behind', async () => {
    const inputs = answerInput([new File(['1'], 'a.csv'), new File(['2'], 'b.tsv')]);
    const dialog = new FileDialog({ action: 'open files', wildcard: 'CSV|*.csv|TSV|*.tsv' });
    expect([await dialog.open(), dialog.files.length, dialog.filename]).to.eql([OK, 2, 'a.csv']);
    expect(inputs[0]).to.include({ accept: '.csv,.tsv', multiple: true, isConnected: false });
  });

  it('list a folder through an input', async () => {
    const inputs = answerInput([
      Object.defineProperty(new File([], '1.csv'), 'webkitRelativePath', { value: 'lab/runs/1.csv' }),
    ]);
    const dialog = new DirectoryDialog();
    expect([await dialog.open(), dialog.name, inputs[0].webkitdirectory]).to.eql([OK, 'lab', true]);
    expect((await Array.fromAsync(dialog.files())).map(({ path }) => path)).to.eql(['runs/1.csv']);
  });

  it('give CANCEL when cancelled', async () => {
    answerInput(null);
    expect([await new FileDialog().open(), await new DirectoryDialog().open()]).to.eql([CANCEL, CANCEL]);
    const closed = new FileDialog({ action: 'save as' }).open();
    await press('Escape');
    expect(await closed).to.equal(CANCEL);
  });

  it('save by asking for a name and downloading', async () => {
    answerInput(null);
    const links = [];
    replace(HTMLAnchorElement.prototype, 'click', function () {
      links.push(this);
    });
    const dialog = new FileDialog({ action: 'save as', defaultFilename: 'untitled.csv', wildcard: 'CSV|*.csv' });
    const closed = dialog.open();
    await type('rooms\n');
    expect(await closed).to.equal(OK);
    await dialog.write('a,b');
    expect([links[0].download, await (await fetch(links[0].href)).text()]).to.eql(['rooms.csv', 'a,b']);
  });
});

describe("the browser's own pickers", () => {
  for (const hasApi of [true, false]) {
    itInChromium(
      `accept what they are asked, and give CANCEL when dismissed, ${hasApi ? 'with' : 'without'} the API`,
      async () => {
        if (!hasApi) for (const name of ['showOpenFilePicker', 'showDirectoryPicker']) replace(window, name, undefined);
        await devtools('Page.enable');
        await devtools('Page.setInterceptFileChooserDialog', { enabled: true, cancel: true });
        const wildcard = 'Tables|*.csv;*.tar.gz|Long|*.abcdefghijklmnopqrs|Runs|run_??.d*';
        const button = await mount('<button>Open</button>');
        const saving = hasApi ? [new FileDialog({ action: 'save as', wildcard, defaultFilename: 'a.csv' })] : [];
        for (const dialog of [new FileDialog({ wildcard }), new DirectoryDialog(), ...saving]) {
          const closed = new Promise((resolve) => (button.onclick = () => resolve(dialog.open())));
          await click(button);
          expect(await closed).to.equal(CANCEL);
        }
        await devtools('Page.setInterceptFileChooserDialog', { enabled: false });
      },
    );
  }
});

describe('clipboard', () => {
  async function copyOnClick(copy) {
    const root = await mount('<p><button>Copy</button><input aria-label="Target"></p>');
    const done = new Promise((resolve) => root.firstElementChild.addEventListener('click', () => resolve(copy())));
    await click(root.firstElementChild);
    await done;
    named('Target').focus();
    await press('Control+v');
    return until(() => named('Target').value);
  }

  it("puts text on the system's clipboard", async () => {
    expect(await copyOnClick(() => clipboard.setText('4.7 kΩ'))).to.equal('4.7 kΩ');
  });

  it('copies where the Clipboard API refuses', async () => {
    replace(navigator, 'clipboard', { writeText: refuse('NotAllowedError') });
    expect(await copyOnClick(() => clipboard.setText('framed'))).to.equal('framed');
  });

  it('copies, and pastes its own copy, on a page with no Clipboard API', async () => {
    replace(navigator, 'clipboard', undefined);
    expect(await copyOnClick(() => clipboard.setText('plain HTTP'))).to.equal('plain HTTP');
    expect(await clipboard.getText()).to.equal('plain HTTP');
  });

  itInChromium('gives data back under its type, and null for anything else', async () => {
    await devtools('Browser.grantPermissions', { permissions: ['clipboardReadWrite', 'clipboardSanitizedWrite'] });
    await clipboard.setData({ parts: ['R1'] }, 'circuit');
    expect([await clipboard.getData('circuit'), await clipboard.getData('table')]).to.eql([{ parts: ['R1'] }, null]);
    await clipboard.setText('{"format":"enable-elements/clipboard","version":1,"type":"","data":[1]}');
    expect(await clipboard.getData()).to.eql([1]);
    await clipboard.setText('words');
    expect([await clipboard.getData(), await clipboard.getText()]).to.eql([null, 'words']);
    await devtools('Browser.resetPermissions');
  });

  it('explains a refusal, and data that is not JSON', async () => {
    replace(navigator, 'clipboard', { readText: refuse('NotAllowedError') });
    expect((await failureOf(clipboard.getText())).message).to.equal('The clipboard could not be read. Refused.');
    for (const data of [undefined, 1n])
      expect(await failureOf(clipboard.setData(data))).to.be.instanceOf(ClipboardError);
  });
});
