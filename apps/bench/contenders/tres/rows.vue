<script setup>
import { TresCanvas } from '@tresjs/core';
import { FRAMELOOP } from '../page/scene';
import Scene from './rows-scene.vue';
</script>

<template>
  <TresCanvas :render-mode="FRAMELOOP === 'demand' ? 'on-demand' : 'always'"
    ><TresPerspectiveCamera /><Scene
  /></TresCanvas>
</template>
