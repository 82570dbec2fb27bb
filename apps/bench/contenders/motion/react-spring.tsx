import { animated, Globals, useSprings } from '@react-spring/three';
import { advance, Canvas, useThree } from '@react-three/fiber';
import { type ReactNode, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { ROOT } from '../page/root';
import { COUNT, DAMPING, enter, GEOMETRY, MATERIAL, placesFor, STIFFNESS } from './page';

const FIRST = placesFor(0);
let now = 0;
Globals.assign({ now: () => now });

function Meshes(): ReactNode {
  const { gl, scene } = useThree();
  const config = { tension: STIFFNESS, friction: DAMPING };
  const [springs, api] = useSprings(COUNT, (id) => ({ position: FIRST[id], config }), []);
  useEffect(() => {
    gl.render = () => undefined;
    enter({
      holder: scene,
      // Its imperative API, which renders no component again.
      aim: (places) => void api.start((id) => ({ position: places[id] })),
      frame(time) {
        now = time * 1000;
        advance(time);
      },
    });
  }, [api, gl, scene]);
  return springs.map(({ position }, id) => (
    <animated.mesh key={id} position={position} geometry={GEOMETRY} material={MATERIAL} />
  ));
}

createRoot(ROOT).render(
  <Canvas frameloop="never">
    <Meshes />
  </Canvas>,
);
