<script setup>
import { useLoop } from '@tresjs/core';
import { GEOMETRY, MATERIALS, tick } from '../page/scene';

defineProps({ row: Object });
useLoop().onBeforeRender(() => tick());
</script>

<template>
  <TresMesh :position="row.position" :geometry="GEOMETRY" :material="MATERIALS[row.id % 8]" />
</template>
