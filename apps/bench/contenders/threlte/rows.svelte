<script>
  import { Canvas } from '@threlte/core';
  import { FRAMELOOP } from '../page/scene';
  import Scene from './rows-scene.svelte';
</script>

<Canvas renderMode={FRAMELOOP === 'demand' ? 'on-demand' : 'always'}><Scene /></Canvas>
