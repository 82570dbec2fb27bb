import * as THREE from 'three';
import { joined, named } from './shapes';

/** Each bone with its parent, and its place in the model. */
const BONES: [name: string, parent: string | null, place: THREE.Vector3Tuple][] = [
  ['Hips', null, [0, 0.62, 0]],
  ['Head', 'Hips', [0, 1.24, 0]],
  ['LeftArm', 'Hips', [0.37, 1.08, 0]],
  ['LeftForearm', 'LeftArm', [0.37, 0.82, 0]],
  ['RightArm', 'Hips', [-0.37, 1.08, 0]],
  ['RightForearm', 'RightArm', [-0.37, 0.82, 0]],
  ['LeftLeg', 'Hips', [0.15, 0.56, 0]],
  ['RightLeg', 'Hips', [-0.15, 0.56, 0]],
];

/** The angles of the bones that move, and the rise of the hips, at an angle through the cycle. */
type Pose = (phase: number) => { rise?: number } & Record<string, THREE.Vector3Tuple | number | undefined>;

const { sin, cos, abs } = Math;
const CLIPS: [name: string, seconds: number, pose: Pose][] = [
  [
    'Idle',
    3,
    (t) => ({
      Head: [0, 0.45 * sin(t), 0],
      LeftArm: [0, 0, 0.15 + 0.05 * sin(t)],
      RightArm: [0, 0, -0.15 - 0.05 * sin(t)],
    }),
  ],
  [
    'Walk',
    1,
    (t) => ({
      rise: 0.04 * abs(cos(t)),
      Hips: [0.06, 0.1 * sin(t), 0],
      LeftLeg: [0.6 * sin(t), 0, 0],
      RightLeg: [-0.6 * sin(t), 0, 0],
      LeftArm: [-0.7 * sin(t), 0, 0.12],
      RightArm: [0.7 * sin(t), 0, -0.12],
      LeftForearm: [-0.6, 0, 0],
      RightForearm: [-0.6, 0, 0],
    }),
  ],
  [
    'Wave',
    0.9,
    (t) => ({
      Head: [0, 0, -0.15],
      LeftArm: [0, 0, 0.15],
      RightArm: [0, 0, -1.9],
      RightForearm: [0, 0, -0.6 + 0.55 * sin(t)],
    }),
  ],
];

/** A skinned robot with three clips. Its visor and eyes are plain meshes on the bone of the head. */
export function robot(): THREE.Object3D {
  const scene = named('Robot', new THREE.Group());
  const bones = BONES.map(([name]) => named(name, new THREE.Bone()));
  BONES.forEach(([, parent, place], index) => {
    bones[index].position.set(...place);
    (parent ? (scene.getObjectByName(parent) as THREE.Bone) : scene).attach(bones[index]);
  });
  scene.updateMatrixWorld();

  const paint = (name: string, color: string, emissive = '#000'): THREE.Material =>
    new THREE.MeshStandardMaterial({ name, color, emissive, roughness: 0.45 });
  const ball = (radius: number): THREE.BufferGeometry => new THREE.SphereGeometry(radius, 12, 8);
  const eyes = joined([-0.11, 0.11].map((x) => ball(0.045).scale(1, 1.3, 0.5).translate(x, 0.25, 0.32)));
  bones[1].add(
    named(
      'Visor',
      new THREE.Mesh(
        new THREE.CapsuleGeometry(0.125, 0.22, 6, 16).rotateZ(Math.PI / 2).translate(0, 0.24, 0.2),
        paint('Glass', '#10151f'),
      ),
    ),
    named('Eyes', new THREE.Mesh(eyes, paint('Glow', '#000', '#6ff0ff'))),
  );

  const skeleton = new THREE.Skeleton(bones);
  const skinned = (name: string, material: THREE.Material, parts: THREE.BufferGeometry[]): THREE.Object3D =>
    Object.assign(new THREE.SkinnedMesh(joined(parts), material), { name, skeleton });
  const sides = [1, -1].map((side, at) => ({ side, arm: 2 + 2 * at, leg: 6 + at }));
  const limb = (radius: number, length: number): THREE.BufferGeometry =>
    new THREE.CapsuleGeometry(radius, length, 3, 10, 8);
  scene.add(
    skinned('Shell', paint('Enamel', '#f08a3c'), [
      weighted(new THREE.CapsuleGeometry(0.3, 0.16, 6, 18).scale(1, 1, 0.85).translate(0, 0.86, 0), 0),
      weighted(new THREE.SphereGeometry(0.3, 20, 14).scale(1.2, 0.92, 1).translate(0, 1.48, 0), 1),
      weighted(ball(0.05).translate(0, 1.95, 0), 1),
      ...sides.flatMap(({ side, arm, leg }) => [
        weighted(ball(0.1).translate(side * 0.33, 1.08, 0), 0),
        weighted(ball(0.09).translate(side * 0.37, 0.54, 0), arm + 1),
        weighted(
          ball(0.12)
            .scale(1, 0.65, 1.5)
            .translate(side * 0.15, 0.078, 0.05),
          leg,
        ),
      ]),
    ]),
    skinned('Limbs', paint('Rubber', '#d5dae3'), [
      weighted(new THREE.CylinderGeometry(0.012, 0.012, 0.2, 6).translate(0, 1.83, 0), 1),
      ...sides.flatMap(({ side, arm, leg }) => [
        weighted(limb(0.06, 0.5).translate(side * 0.37, 0.83, 0), arm, 0.82),
        weighted(limb(0.07, 0.44).translate(side * 0.15, 0.36, 0), leg),
      ]),
    ]),
  );
  return Object.assign(scene, { animations: CLIPS.map((clip) => sampled(...clip)) });
}

/** Ties a geometry to a bone; around the height `joint`, it passes over to the next bone. */
function weighted(geometry: THREE.BufferGeometry, bone: number, joint = -1): THREE.BufferGeometry {
  const { position } = geometry.attributes;
  const shares = Array.from({ length: position.count }, (_, index) =>
    Math.round(255 * THREE.MathUtils.smoothstep(position.getY(index), joint - 0.1, joint + 0.1)),
  );
  const indexes = shares.flatMap((share) => [share > 0 ? bone : 0, share < 255 ? bone + 1 : 0, 0, 0]);
  const weights = shares.flatMap((share) => [share, 255 - share, 0, 0]);
  return geometry
    .setAttribute('skinIndex', new THREE.Uint8BufferAttribute(indexes, 4))
    .setAttribute('skinWeight', new THREE.Uint8BufferAttribute(weights, 4, true));
}

function sampled(name: string, seconds: number, pose: Pose): THREE.AnimationClip {
  const shares = Array.from({ length: 17 }, (_, key) => key / 16);
  const times = shares.map((share) => share * seconds);
  const poses = shares.map((share) => pose(2 * Math.PI * share));
  const tracks = Object.keys(poses[0]).map((bone) => {
    if (bone === 'rise') {
      return new THREE.VectorKeyframeTrack(
        'Hips.position',
        times,
        poses.flatMap(({ rise = 0 }) => [0, BONES[0][2][1] + rise, 0]),
      );
    }
    const turns = poses.map((angles) => new THREE.Euler(...(angles[bone] as THREE.Vector3Tuple)));
    const values = turns.flatMap((turn) => new THREE.Quaternion().setFromEuler(turn).toArray());
    return new THREE.QuaternionKeyframeTrack(`${bone}.quaternion`, times, values);
  });
  return new THREE.AnimationClip(name, seconds, tracks);
}
