<script>
  import { Canvas } from '@threlte/core';
  import Scene from './cube-scene.svelte';
</script>

<Canvas><Scene /></Canvas>
