<script>
  import { Canvas } from '@threlte/core';
  import Scene from './rows-scene.svelte';
</script>

<Canvas renderMode="always"><Scene /></Canvas>
