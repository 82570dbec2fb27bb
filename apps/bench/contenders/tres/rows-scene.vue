<script setup>
import { useLoop, useTres } from '@tresjs/core';
import { shallowRef } from 'vue';
import { enter } from '../page/driver';
import { GEOMETRY, hit, MATERIALS, SIZE, STYLE } from '../page/scene';
import Ticking from './ticking.vue';

const rows = shallowRef([]);
const args = [SIZE, SIZE, SIZE];
const { renderer, scene, camera } = useTres();
const { off } = useLoop().onBeforeRender(() => {
  off();
  enter({ gl: renderer, scene: scene.value, camera: camera.value, show: (next) => (rows.value = next) });
});
</script>

<template>
  <TresGroup v-if="STYLE === 'own'" name="rows">
    <TresMesh v-for="row in rows" :key="row.id" :position="row.position">
      <TresBoxGeometry :args="args" />
      <TresMeshStandardMaterial :color="row.color" />
    </TresMesh>
  </TresGroup>
  <TresGroup v-else-if="STYLE === 'shared'" name="rows">
    <TresMesh
      v-for="row in rows"
      :key="row.id"
      :position="row.position"
      :geometry="GEOMETRY"
      :material="MATERIALS[row.id % 8]"
    />
  </TresGroup>
  <TresGroup v-else-if="STYLE === 'handlers'" name="rows">
    <TresMesh
      v-for="row in rows"
      :key="row.id"
      :position="row.position"
      :geometry="GEOMETRY"
      :material="MATERIALS[row.id % 8]"
      @pointermove="hit(row.id)"
    />
  </TresGroup>
  <TresGroup v-else name="rows">
    <Ticking v-for="row in rows" :key="row.id" :row="row" />
  </TresGroup>
</template>
