import { Instance, Instances } from '@react-three/drei/core/Instances';
import { Canvas, type RootState } from '@react-three/fiber';
import { type ReactNode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import type { Object3D, PerspectiveCamera } from 'three';
import { ROOT } from '../page/root';
import { enter, GEOMETRY, hit, type Item, MATERIAL } from './page';

let shown: readonly Item[] = [];

function App(): ReactNode {
  const [items, show] = useState<readonly Item[]>([]);
  shown = items;
  const onCreated = ({ gl, scene, camera }: RootState): void => {
    // Through the objects, as a frame callback would, and not through React.
    const move = (indices: readonly number[]): void => {
      const { children } = scene.getObjectByName('items') as Object3D;
      for (const index of indices) children[index].position.fromArray(shown[index].position);
    };
    enter({ gl, scene, camera: camera as PerspectiveCamera, show: (next) => show(next), move });
  };
  return (
    <Canvas flat onCreated={onCreated}>
      {items.length > 0 && (
        <Instances
          name="items"
          limit={items.length}
          geometry={GEOMETRY}
          material={MATERIAL}
          frustumCulled={false}
        >
          {items.map(({ id, position, color }) => (
            <Instance key={id} position={position} color={color} onPointerMove={() => hit(id)} />
          ))}
        </Instances>
      )}
    </Canvas>
  );
}

createRoot(ROOT).render(<App />);
