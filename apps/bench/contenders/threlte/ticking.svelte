<script>
  import { T, useTask } from '@threlte/core';
  import { GEOMETRY, MATERIALS, tick } from '../page/scene';

  const { row } = $props();
  useTask(() => tick());
</script>

<T.Mesh position={row.position} geometry={GEOMETRY} material={MATERIALS[row.id % 8]} />
