<script setup>
import { spinCube } from '../three/spin';
</script>

<template>
  <div :ref="spinCube"></div>
</template>
