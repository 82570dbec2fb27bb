// The store loads without three.js, so it has the little maths that its operations need.
export type Numbers = readonly number[];

/** The Hamilton product `a × b` of two quaternions, as x, y, z, w. */
export function multiplyQuaternions([ax, ay, az, aw]: Numbers, [bx, by, bz, bw]: Numbers): number[] {
  return [
    aw * bx + ax * bw + ay * bz - az * by,
    aw * by - ax * bz + ay * bw + az * bx,
    aw * bz + ax * by - ay * bx + az * bw,
    aw * bw - ax * bx - ay * by - az * bz,
  ].map((part) => part + 0);
}

export function rotateByQuaternion(vector: Numbers, turn: Numbers): number[] {
  const inverse = turn.map((part, index) => (index < 3 ? -part : part));
  return multiplyQuaternions(multiplyQuaternions(turn, [...vector, 0]), inverse).slice(0, 3);
}

/** The angles are radians, in three's default order, XYZ. */
export function rotateByEuler(vector: Numbers, angles: Numbers): number[] {
  const turns = angles.map((angle, axis) => {
    const turn = [0, 0, 0, Math.cos(angle / 2)];
    turn[axis] = Math.sin(angle / 2);
    return turn;
  });
  return rotateByQuaternion(vector, turns.reduce(multiplyQuaternions));
}

export function blendColors(a: string, b: string): string {
  const other = channelsOf(b);
  const means = channelsOf(a).map((channel, index) => Math.round((channel + other[index]) / 2));
  return `#${means.map((mean) => mean.toString(16).padStart(2, '0')).join('')}`;
}

function channelsOf(color: string): number[] {
  const digits = color.length === 4 ? color.replace(/\w/g, '$&$&') : color;
  return [1, 3, 5].map((start) => parseInt(digits.slice(start, start + 2), 16));
}
