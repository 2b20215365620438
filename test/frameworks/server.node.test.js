import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import 'enable-elements';
import * as components from 'enable-elements/react';
import { isCustomElement } from 'enable-elements/vue';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { createSSRApp } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';

describe('on a server', () => {
  const tags = Object.values(components).map((component) => component.displayName);

  it('React renders every component', () => {
    for (const component of Object.values(components)) {
      assert.equal(
        renderToString(createElement(component, { id: 'a' }, 'b')),
        `<${component.displayName} id="a">b</${component.displayName}>`,
      );
    }
  });

  it('React renders bare tags', () => {
    const page = createElement('enable-canvas', { zoomable: true }, createElement('enable-box', { x: 40 }));
    assert.equal(renderToString(page), '<enable-canvas zoomable=""><enable-box x="40"></enable-box></enable-canvas>');
  });

  it('Vue renders every tag', async () => {
    const markup = `<div>${tags.map((tag) => `<${tag} name="a"></${tag}>`).join('')}</div>`;
    const app = createSSRApp({ compilerOptions: { isCustomElement }, template: markup });
    app.config.warnHandler = assert.fail;
    assert.equal(await renderVue(app), markup);
  });
});
