<script setup>
import { TresCanvas } from '@tresjs/core';
import { shallowRef } from 'vue';

const cube = shallowRef();
</script>

<template>
  <TresCanvas @loop="cube?.rotateY(0.01)">
    <TresPerspectiveCamera :position="[0, 0, 5]" />
    <TresMesh ref="cube"><TresBoxGeometry /><TresMeshNormalMaterial /></TresMesh>
  </TresCanvas>
</template>
