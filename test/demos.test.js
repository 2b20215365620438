import { expect } from 'chai';
import { MouseClick, UITester } from 'enable-elements/testing';
import { click, doubleClick, drag, press, type } from './support/browser.js';
import { afterTest, settle, until } from './support/dom.js';

const textOf = async (path) => (await fetch(path)).text();

async function openPage(source, isReady) {
  const frame = Object.assign(document.createElement('iframe'), source);
  frame.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0';
  afterTest(() => frame.remove());
  await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
  const page = frame.contentDocument;
  const canvas = page.querySelector('enable-canvas');
  await until(() => isReady(page, canvas));
  await settle(page);
  return { page, canvas, at: (x, y) => canvas.sceneToClient(x, y) };
}

const hasMap = (page) => page.querySelectorAll('enable-canvas')[1]?.component?.components.length === 2;

describe('the tutorial', () => {
  it('builds an editor that connects shapes and edits their text', async () => {
    const text = await textOf('/docs/tutorial.md');
    const blocks = (language) =>
      [...text.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(([, code]) => code).join('');
    const script = URL.createObjectURL(new Blob([blocks('js')], { type: 'text/javascript' }));
    const srcdoc = blocks('html')
      .replace('./bundle/enable-elements.js', `${location.origin}/src/index.ts`)
      .replace('flow.js', script);
    const { canvas, at } = await openPage({ srcdoc }, hasMap);
    await drag(at(325, 225), at(400, 200), at(475, 90));
    expect(canvas.commandStack.undoName).to.equal('Add Order from the supplier to Pack the parcel');
    await doubleClick(at(85, 80));
    await type('Call\n');
    expect(canvas.component.components[0].text).to.equal('Call');
  });
});

describe('the demos', () => {
  it('have at most 150 lines of script each', async () => {
    for (const name of ['flow', 'annotator'])
      expect((await textOf(`/demo/${name}.js`)).split('\n').length).to.be.at.most(151);
  });

  it('pan the flow editor by its minimap', async () => {
    const { page, canvas } = await openPage({ src: '/demo/flow.html' }, hasMap);
    const map = page.querySelector('#map');
    map.scrollIntoView();
    const [[before], { x, y }] = [canvas.viewPosition, map.getBoundingClientRect()];
    await click([x + 30, y + 60]);
    expect(canvas.viewPosition[0]).to.be.below(before - 100);
  });

  it('list what a Python file defines as it is typed, and go to the line that is chosen', async () => {
    afterTest(() => localStorage.clear());
    const tablesIn = (page) => [...page.querySelectorAll('data-view')];
    const { page } = await openPage({ src: '/demo/editor.html' }, (shown) => tablesIn(shown)[0]?.data?.length === 3);
    const [editor, [outline]] = [page.querySelector('pyface-code-editor'), tablesIn(page)];
    const { x, y } = outline.getBoundingClientRect();
    await click([x + 30, y + 40]);
    editor.focus();
    await type('def mean():\n');
    await until(() => outline.data[0].name === 'mean');
    expect(outline.data[0].line).to.equal(5);
  });

  it("mark the annotator's image in its own pixels", async () => {
    const { page, canvas, at } = await openPage(
      { src: '/demo/annotator.html' },
      (_, { component }) => component?.components[0]?.image,
    );
    await new UITester().findByName(page.querySelector('pyface-tool-bar'), 'Box').perform(new MouseClick());
    await drag(at(6000, 1000), at(7000, 1500), at(8200, 2000));
    await press('F2', 'a', 'Enter');
    const [{ shape, text, x, y, width }] = page.querySelector('data-view').data;
    expect([shape, text, x + width]).to.eql(['Box', 'a', 8000]);
    expect(Math.hypot(x - 6000, y - 1000) * canvas.zoom).to.be.below(1);
  });
});
