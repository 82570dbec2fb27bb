<script>
  import { T, useTask } from '@threlte/core';

  let angle = $state(0);
  useTask(() => (angle += 0.01));
</script>

<T.Mesh rotation.y={angle}>
  <T.BoxGeometry />
  <T.MeshNormalMaterial />
</T.Mesh>
