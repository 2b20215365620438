// The workbench in a frame, used with real input. Only the system's file pickers are stood in for.

import { executeServerCommand, setViewport } from '@web/test-runner-commands';
import { expect } from 'chai';
import { DisplayedText, MouseClick, MouseDrag, UITester } from 'enable-elements/testing';
import { webTestRunnerDriver } from 'enable-elements/testing/web-test-runner';
import { afterTest, settle, until } from '../support/dom.js';

const tester = new UITester({ driver: webTestRunnerDriver(executeServerCommand) });

const nameOf = ({ name, from, fromPort, to, toPort }) =>
  name || `Wire ${from.name}.${fromPort} to ${to.name}.${toPort}`;

class Bench {
  /** The files that have been saved, by name. */
  disk = new Map();
  /** What the picker for opening chooses. */
  nextFile = '';
  errors = [];

  constructor(frame) {
    this.frame = frame;
  }

  get page() {
    return this.frame.contentDocument;
  }

  get canvas() {
    return [...this.page.querySelectorAll('enable-canvas')].find((canvas) => canvas.checkVisibility());
  }

  get app() {
    return this.page.querySelector('pyface-application-window');
  }

  /** The names of the tabs, with a star on each that is dirty. */
  get tabs() {
    const panes = [...this.page.querySelectorAll('pyface-dock-pane')].filter(({ area }) => area === 'center');
    return panes.map(({ heading, dirty }) => heading + (dirty ? '*' : ''));
  }

  get selected() {
    return this.canvas.selection.map(nameOf);
  }

  /** All that is on the sheet, by name. */
  get contents() {
    this.canvas.flush();
    const describe = ({ points, value, rotateAngle: rotation, rect }) => points ?? { value, rotation, rect };
    return Object.fromEntries(this.canvas.component.components.map((each) => [nameOf(each), describe(each)]));
  }

  /** A wrapper of the page's element that matches `selector` or, given `name`, of something inside it. */
  find(selector, name) {
    const wrapper = tester.wrap(selector === 'enable-canvas' ? this.canvas : this.page.querySelector(selector));
    return name === undefined ? wrapper : wrapper.findByName(name);
  }

  item = (name) => this.find('enable-canvas', name);
  field = (name) => this.find('pyface-form', name);
  press = (name) => this.find('body', name).perform(new MouseClick());
  menuItem = (menu, name) =>
    tester.findByName(this.app.shadowRoot.querySelector('pyface-menu-bar'), menu).findByName(name);
  choose = (menu, name) => this.menuItem(menu, name).perform(new MouseClick());
  status = () => this.app.statusBarManager.messages.join(' | ');

  /** Drags from one terminal, such as `R1.2`, to another. */
  wire(from, to) {
    const at = (name) => this.canvas.component.terminals.find((terminal) => terminal.name === name).position;
    return this.find('enable-canvas').perform(new MouseDrag({ at: at(from), to: at(to) }));
  }

  /** Waits for a dialog, presses one of its buttons, and gives what it said. */
  async answer(button) {
    const isOpen = () =>
      [this.page, this.app.shadowRoot].map((root) => root.querySelector('pyface-dialog[open]')).findLast(Boolean);
    const dialog = tester.wrap(await until(isOpen));
    const text = await dialog.inspect(new DisplayedText());
    await dialog.findByName(button).perform(new MouseClick());
    return text;
  }

  async load(start = () => this.frame.contentWindow.location.reload()) {
    await new Promise((resolve) => (this.frame.addEventListener('load', resolve, { once: true }), start()));
    const view = this.frame.contentWindow;
    view.showSaveFilePicker = async ({ suggestedName }) => this.#handle(suggestedName);
    view.showOpenFilePicker = async () => [this.#handle(this.nextFile)];
    view.addEventListener('error', ({ message }) => this.errors.push(message), true);
    view.addEventListener('unhandledrejection', ({ reason }) => this.errors.push(String(reason)));
    await until(() => this.app?.heading === 'Delay lamp.json');
    await settle(this.page);
  }

  #handle(name) {
    const chunks = [];
    const sink = { write: (chunk) => void chunks.push(chunk), close: () => void this.disk.set(name, new Blob(chunks)) };
    return {
      name,
      getFile: async () => new File([this.disk.get(name)], name),
      createWritable: async () => new this.frame.contentWindow.WritableStream(sink),
    };
  }
}

export async function openWorkbench(width = 1200) {
  await setViewport({ width, height: 760 });
  const frame = Object.assign(document.createElement('iframe'), { src: '/demo/' });
  frame.style.cssText = `position: fixed; inset: 0; width: ${width}px; height: 100%; border: 0`;
  const bench = new Bench(frame);
  afterTest(() => {
    frame.remove();
    localStorage.clear();
    expect(bench.errors.join()).to.equal('');
  });
  await bench.load(() => document.body.append(frame));
  return bench;
}

after(() => setViewport({ width: 800, height: 600 }));
