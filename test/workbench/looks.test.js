import { expect } from 'chai';
import { MouseClick } from 'enable-elements/testing';
import { settle } from '../support/dom.js';
import { openWorkbench } from './bench.js';

describe("the workbench's page", () => {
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
      expect(Math.min(canvas.clientWidth, canvas.clientHeight)).to.be.above(280);

      const script = Object.assign(page.createElement('script'), { src: '/node_modules/axe-core/axe.min.js' });
      await new Promise((resolve) => page.head.appendChild(script).addEventListener('load', resolve));
      const { violations } = await page.defaultView.axe.run();
      expect([...violations].map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join()}`)).to.eql([]);
    });
  }
});
