<script setup lang="ts">
import type {} from 'enable-elements/vue';
import { ref } from 'vue';

const name = ref('');
const xs = ref([40, 80]);
</script>

<template>
  <enable-canvas
    aria-label="Plan"
    zoomable
    :viewPosition="[0, 0]"
    @selection-change="(event) => event.detail.selection[0]?.bounds"
  >
    <enable-box v-for="x in xs" :key="x" :x="x" y="40" movable />
    <!-- @vue-expect-error It is a number. -->
    <enable-box :x="name" />
  </enable-canvas>
  <!-- @vue-expect-error A table's selection is of cells. -->
  <data-view @selection-change="(event) => event.detail.selection[0]?.bounds" />
  <pyface-text-field v-model="name" label="Name" />
</template>
