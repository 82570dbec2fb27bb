<script>
  import { spinCube } from '../three/spin';
</script>

<div use:spinCube></div>
