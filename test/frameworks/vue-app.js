// The application of react-app.jsx, in Vue.

import 'enable-elements';
import { isCustomElement } from 'enable-elements/vue';
import { createApp, nextTick, ref, shallowRef } from 'vue/dist/vue.esm-browser.prod.js';

export function mountVue(container, setup, template) {
  const app = createApp({ compilerOptions: { isCustomElement }, setup, template });
  app.mount(container);
  return app;
}

export function start(container) {
  const [state, canvas] = [shallowRef(null), ref(null)];
  const app = mountVue(
    container,
    () => ({ state, canvas }),
    `<template v-if="state">
      <enable-canvas ref="canvas" aria-label="Plan" class="plan" :hidden="state.hidden" :viewPosition="[0, 0]" @component-change="state.heard">
        <enable-box v-for="id in state.ids" :key="id" :id="id" :x="id.charCodeAt(0) * 60 - 5800" y="20" width="50" height="50" movable :fill="state.fill" />
      </enable-canvas>
      <data-view aria-label="Rooms" :data="state.data" style="height: 100px" />
      <pyface-text-field label="Name" :value="state.text" @input="state.heard" />
      <pyface-dialog heading="Help" :open="state.open" @closed="state.heard" />
    </template>`,
  );
  return {
    canvas: () => canvas.value,
    render: (next) => ((state.value = next), nextTick()),
    unmount: () => app.unmount(),
  };
}
