import type { Section } from './example';

export const BASICS: Section = {
  title: 'Basics',
  examples: [
    {
      folder: 'starter',
      title: 'Starter',
      summary:
        'The scene that `ng add ngt3d --starter` writes: lights, shadows and cubes, all in a template. ' +
        'Hover over a cube, click it or Tab to it, and drag to orbit.',
      files: [
        'scene.ts',
        'cube.ts',
        'orbit.ts',
        'starter.ts',
        'starter.css',
        'scene.spec.ts',
        'starter-controls-element.ts',
      ],
      route: { loadComponent: () => import('../examples/starter/starter').then((file) => file.Starter) },
    },
    {
      folder: 'textured-cube',
      title: 'Textured cube',
      summary:
        '`loaderResource` turns a three.js loader into an Angular resource. Its URL comes from a signal, so ' +
        'picking another image loads it, and picking the first again finds it in the cache.',
      files: ['cube.ts', 'textured-cube.ts'],
      route: {
        loadComponent: () =>
          import('../examples/textured-cube/textured-cube').then((file) => file.TexturedCube),
      },
    },
    {
      folder: 'shader-material',
      title: 'Shader material',
      summary:
        'A dotted binding such as `[uniforms.height.value]` carries a signal into a shader. Time changes on ' +
        'every frame, so `injectBeforeRender` writes it directly, with no change detection. No list of inputs ' +
        'could hold such paths, so this page alone uses `extend` and `CUSTOM_ELEMENTS_SCHEMA`.',
      files: ['ripples.ts', 'shaders.ts', 'shader-material.ts'],
      route: {
        loadComponent: () =>
          import('../examples/shader-material/shader-material').then((file) => file.ShaderMaterialExample),
      },
    },
    {
      folder: 'node-material',
      title: 'WebGPU and TSL',
      summary:
        '`[gl]="webgpu()"` draws with WebGPU, or with WebGL 2 where there is none, and one TSL shader serves ' +
        'both. A signal floods the planet through its `userData`. Click the planet for another.',
      files: ['planet.ts', 'nodes.ts', 'node-material.ts'],
      route: {
        loadComponent: () =>
          import('../examples/node-material/node-material').then((file) => file.NodeMaterialExample),
      },
    },
    {
      folder: 'solar-system',
      title: 'Solar system',
      summary:
        'Nested elements make a hierarchy of transforms. The Moon never moves within its own group, yet the ' +
        'groups around it carry it through the world.',
      files: ['planets.ts', 'orbit.ts', 'solar-system.ts'],
      route: {
        loadComponent: () => import('../examples/solar-system/solar-system').then((file) => file.SolarSystem),
      },
    },
    {
      folder: 'rotations',
      title: 'Euler and slerp',
      summary:
        'Euler angles are three nested turns: their order matters, and with the middle one at 90° the other ' +
        'two share an axis. Slerp reaches the same pose in a single turn, by the shortest way.',
      files: ['rotations.ts', 'gimbal.ts', 'aircraft.ts', 'trail.ts'],
      route: {
        loadComponent: () => import('../examples/rotations/rotations').then((file) => file.Rotations),
      },
    },
    {
      folder: 'cameras',
      title: 'Cameras',
      summary:
        'One scene in two canvases, each with its own `[camera]`. Narrow the field of view while the camera ' +
        'backs away, and perspective comes ever closer to the orthographic picture.',
      files: ['cameras.ts', 'colonnade.ts'],
      route: { loadComponent: () => import('../examples/cameras/cameras').then((file) => file.Cameras) },
    },
    {
      folder: 'raycasting',
      title: 'Raycasting',
      summary:
        'Pointer events say which instance, line segment or point was hit. The ray sees only the layers that ' +
        'you switch on, so it passes through the glass until you add that one.',
      files: ['targets.ts', 'raycasting.ts', 'layers.ts'],
      route: {
        loadComponent: () => import('../examples/raycasting/raycasting').then((file) => file.Raycasting),
      },
    },
    {
      folder: 'batched-mesh',
      title: 'Batched mesh',
      summary:
        'A `BatchedMesh` draws different geometries in one call, and events tell its members apart by ' +
        '`batchId`. Click a shape to hide it, or Tab to the spiral, choose with ← and →, and press Enter.',
      files: ['shapes.ts', 'spiral.ts', 'batched-mesh.ts'],
      route: {
        loadComponent: () =>
          import('../examples/batched-mesh/batched-mesh').then((file) => file.BatchedMeshExample),
      },
    },
    {
      folder: 'routed-scene',
      title: 'Routed scene',
      summary:
        '`ngt-routed-scene` is a router outlet inside a canvas that stays. Each route leaves its floor light ' +
        'at the outlet, and uses `*parent` to put its exhibit on the turntable.',
      files: ['showroom.ts', 'rocket.ts', 'knot.ts', 'routes.ts', 'routed-scene.ts'],
      route: { loadChildren: () => import('../examples/routed-scene/routes').then((file) => file.ROUTES) },
    },
    {
      folder: 'many-meshes',
      title: 'Many meshes',
      summary:
        'Every tower is a real mesh with handlers of its own. Inside `<ngt-batch>` they all take one draw call, ' +
        'and `liveHover` follows the tower that passes under a still pointer.',
      files: ['many-meshes.ts', 'city.ts', 'flight.ts'],
      route: {
        loadComponent: () => import('../examples/many-meshes/many-meshes').then((file) => file.ManyMeshes),
      },
    },
    {
      folder: 'million-trees',
      title: 'A million trees',
      summary:
        '`<ngt-instances>` draws a list of a million, with no mesh for any of them, and culls those out of view. ' +
        'Point at a tree, or Tab to the forest and use the arrow keys. Drag to pan, and scroll to zoom out.',
      files: ['forest.ts', 'million-trees.ts', 'survey.ts', 'palettes.ts'],
      route: {
        loadComponent: () =>
          import('../examples/million-trees/million-trees').then((file) => file.MillionTrees),
      },
    },
  ],
};
