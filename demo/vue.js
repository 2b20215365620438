import 'enable-elements';
import { isCustomElement } from 'enable-elements/vue';
import { createApp, ref } from 'vue/dist/vue.esm-browser.prod.js';
import { DESKS, withMoved } from './desks.js';

createApp({
  compilerOptions: { isCustomElement },
  setup: () => ({ desks: ref(DESKS), width: ref(120), withMoved }),
  template: `
    <div class="controls">
      <pyface-slider-field label="Width" :minimum="40" :maximum="200" v-model="width" />
      <button @click="desks = desks.toReversed()">Reverse the order</button>
    </div>
    <enable-canvas aria-label="Office" style="height: 180px" @component-change="desks = withMoved(desks, $event.detail.component)">
      <enable-box v-for="desk in desks" :key="desk.name" v-bind="desk" :width="width" :height="60" movable />
    </enable-canvas>
    <h2>State</h2>
    <data-view aria-label="Desks" :data="desks" style="height: 140px" />
  `,
}).mount('#app');
