import { expect } from 'chai';
import { Box, Container, MoveCommandTool, ResizeCommandTool } from 'enable-elements/enable';
import { click, drag } from '../../support/browser.js';
import { at } from '../canvas/driver.js';

/** Drags the middle of a tag's component 10 to the right. */
async function moveTag(tag) {
  const { x, y, width, height } = tag;
  const canvas = tag.closest('enable-canvas');
  await drag(at(canvas, x + width / 2, y + height / 2), at(canvas, x + width / 2 + 10, y + height / 2));
  expect(tag.x).to.be.closeTo(x + 10, 1e-4);
}

const shape = (tag, content = '', properties = {}) => ({
  markup: `<enable-canvas aria-label="Plan"><${tag} x="40" width="80" height="60">${content}</${tag}></enable-canvas>`,
  properties: () => ({ y: 30, name: 'Part', fill: 'gold', movable: true, ...properties }),
  use: moveTag,
  fires: ['component-change'],
  state: (element) => element.x,
});

export const canvasSamples = {
  'enable-canvas': {
    readOnly: ['editor'],
    markup: '<enable-canvas aria-label="Plan"></enable-canvas>',
    properties() {
      const box = new Box({ name: 'Desk', rect: [40, 40, 120, 60] });
      box.tools.push(new MoveCommandTool(box), new ResizeCommandTool(box));
      return { component: new Container({ components: [box] }), zoomable: true, viewPosition: [0, 0] };
    },
    async use(canvas) {
      const [box] = canvas.component.components;
      const { x2, y2 } = box;
      await drag(at(canvas, x2 - 3, y2 - 3), at(canvas, x2 + 17, y2 - 3));
      expect(box.x2).to.be.closeTo(x2 + 20, 1e-4);
      expect(canvas.selection).to.have.length(1);
    },
    fires: ['component-change'],
    state: (canvas) => canvas.component.components[0].rect,
  },
  'enable-box': shape('enable-box'),
  'enable-ellipse': shape('enable-ellipse'),
  'enable-line': shape('enable-line', '', { lineWidth: 4 }),
  'enable-polygon': shape('enable-polygon'),
  'enable-label': shape('enable-label', 'Office', { font: 'bold 14px sans-serif' }),
  'enable-image': shape('enable-image'),
  'enable-path': shape('enable-path', '', { d: 'M0 0H10V10H0Z' }),
  'enable-connector': {
    markup: `<enable-canvas aria-label="Plan">
      <enable-box id="a" x="10" y="40" width="40" height="40"></enable-box>
      <enable-box id="b" x="150" y="40" width="40" height="40"></enable-box>
      <enable-connector from="a"></enable-connector>
    </enable-canvas>`,
    properties: () => ({ to: 'b', route: 'orthogonal', text: 'next' }),
    async use(connector) {
      const canvas = connector.closest('enable-canvas');
      await click(at(canvas, 70, 60));
      expect(canvas.selection).to.have.members([connector.component]);
    },
    readOnly: ['points'],
  },
  'enable-container': shape('enable-container', '<enable-box width="10" height="10"></enable-box>'),
};
