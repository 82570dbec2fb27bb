import { Canvas, useFrame } from '@react-three/fiber';
import { type ReactNode, useRef } from 'react';
import { createRoot } from 'react-dom/client';
import type { Mesh } from 'three';
import { ROOT } from '../page/root';

function Cube(): ReactNode {
  const cube = useRef<Mesh>(null);
  useFrame(() => cube.current?.rotateY(0.01));
  return (
    <mesh ref={cube}>
      <boxGeometry />
      <meshNormalMaterial />
    </mesh>
  );
}

createRoot(ROOT).render(
  <Canvas>
    <Cube />
  </Canvas>,
);
