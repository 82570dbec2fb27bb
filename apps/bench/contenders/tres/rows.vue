<script setup>
import { TresCanvas } from '@tresjs/core';
import Scene from './rows-scene.vue';
</script>

<template>
  <TresCanvas><TresPerspectiveCamera /><Scene /></TresCanvas>
</template>
