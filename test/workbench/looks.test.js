import { expect } from 'chai';
import { MouseClick } from 'enable-elements/testing';
import { settle } from '../support/dom.js';
import { openWorkbench } from './bench.js';

describe("the workbench's page", () => {
  it('keeps the links to the other demos in one row at every width', async () => {
    const { page, frame } = await openWorkbench();
    for (let width = 400; width <= 1200; width += 50) {
      frame.style.width = `${width}px`;
      const tops = [...page.querySelectorAll('nav a')].map(({ offsetTop }) => offsetTop);
      expect([new Set(tops).size, page.documentElement.scrollWidth]).to.eql([1, width]);
    }
  });

  for (const [width, theme] of [
    [1200, 'Light'],
    [1200, 'Dark'],
    [380, 'Light'],
  ]) {
    it(`fits ${width} px and passes axe in the ${theme.toLowerCase()} theme`, async () => {
      const bench = await openWorkbench(width);
      const { page, canvas } = bench;
      canvas.component.settings.theme = theme;
      await bench.item('R1').perform(new MouseClick());
      await settle(page);
      expect([page.documentElement.scrollWidth, page.documentElement.scrollHeight]).to.eql([width, 760]);
      expect(Math.min(canvas.clientWidth, canvas.clientHeight)).to.be.above(300);

      const script = Object.assign(page.createElement('script'), { src: '/node_modules/axe-core/axe.min.js' });
      await new Promise((resolve) => page.head.appendChild(script).addEventListener('load', resolve));
      const { violations } = await page.defaultView.axe.run();
      expect([...violations].map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join()}`)).to.eql([]);
    });
  }
});
