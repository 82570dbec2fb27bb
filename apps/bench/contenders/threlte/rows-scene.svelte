<script>
  import { T, useThrelte } from '@threlte/core';
  import { interactivity } from '@threlte/extras';
  import { onMount } from 'svelte';
  import { enter } from '../page/driver';
  import { GEOMETRY, hit, MATERIALS, SIZE, STYLE } from '../page/scene';
  import Ticking from './ticking.svelte';

  let rows = $state.raw([]);
  const { renderer, scene, camera } = useThrelte();
  if (STYLE === 'handlers') interactivity();
  onMount(() => enter({ gl: renderer, scene, camera: camera.current, show: (next) => (rows = next) }));
</script>

<T.Group name="rows">
  {#if STYLE === 'own'}
    {#each rows as row (row.id)}
      <T.Mesh position={row.position}>
        <T.BoxGeometry args={[SIZE, SIZE, SIZE]} />
        <T.MeshStandardMaterial color={row.color} />
      </T.Mesh>
    {/each}
  {:else if STYLE === 'shared'}
    {#each rows as row (row.id)}
      <T.Mesh position={row.position} geometry={GEOMETRY} material={MATERIALS[row.id % 8]} />
    {/each}
  {:else if STYLE === 'handlers'}
    {#each rows as row (row.id)}
      <T.Mesh position={row.position} geometry={GEOMETRY} material={MATERIALS[row.id % 8]} onpointermove={() => hit(row.id)} />
    {/each}
  {:else}
    {#each rows as row (row.id)}
      <Ticking {row} />
    {/each}
  {/if}
</T.Group>
