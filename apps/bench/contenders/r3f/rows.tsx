import { Canvas, type RootState, useFrame } from '@react-three/fiber';
import { memo, type ReactNode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import type { PerspectiveCamera } from 'three';
import { enter } from '../page/driver';
import { ROOT } from '../page/root';
import { FRAMELOOP, GEOMETRY, hit, MATERIALS, type Row, SIZE, STYLE, tick } from '../page/scene';

function Own({ row }: { row: Row }): ReactNode {
  return (
    <mesh position={row.position}>
      <boxGeometry args={[SIZE, SIZE, SIZE]} />
      <meshStandardMaterial color={row.color} />
    </mesh>
  );
}

function Shared({ row }: { row: Row }): ReactNode {
  const onMove = STYLE === 'handlers' ? () => hit(row.id) : undefined;
  return (
    <mesh
      position={row.position}
      geometry={GEOMETRY}
      material={MATERIALS[row.id % 8]}
      onPointerMove={onMove}
    />
  );
}

function Ticking({ row }: { row: Row }): ReactNode {
  useFrame(() => tick());
  return Shared({ row });
}

const Item = memo({ own: Own, shared: Shared, handlers: Shared, callbacks: Ticking }[STYLE]);

function App(): ReactNode {
  const [rows, show] = useState<readonly Row[]>([]);
  const onCreated = ({ gl, scene, camera }: RootState): void =>
    enter({ gl, scene, camera: camera as PerspectiveCamera, show: (next) => show(next) });
  return (
    <Canvas flat frameloop={FRAMELOOP} onCreated={onCreated}>
      <group name="rows">
        {rows.map((row) => (
          <Item key={row.id} row={row} />
        ))}
      </group>
    </Canvas>
  );
}

createRoot(ROOT).render(<App />);
