// Puts transitions on a random scene. At rest it must look as it would without them.
import type { Choices, Dice } from './dice';
import type { Sketch } from './sketch';

/** Short, since each frame is drawn. */
const TIMINGS = [
  '{ duration: 0.04 }',
  '{ stiffness: 90000, damping: 400 }',
  '{ duration: 0.02, delay: 0.02 }',
];

const OBJECTS =
  /^(ngt-(mesh|group|batch|instances|instanced-mesh|primitive|sprite|points|line)|ngts-(text|line|gltf|float|billboard|grid))$/;
const OTHERS = /-(material|light|camera|fog|environment|edges|sky|contact-shadows|canvas-texture)$/;

function posesOf(tag: string): string[] {
  if (OBJECTS.test(tag)) return ['{ scale: 0 }', '{ position: [0, 3, 0], rotation: 1 }'];
  if (tag.endsWith('-material')) return ['{ opacity: 0 }'];
  return tag.endsWith('-light') ? ['{ intensity: 0 }'] : [];
}

export function inMotion(dice: Dice, sketch: Sketch): Sketch {
  const { tag } = sketch;
  const children = sketch.children.map((child) => inMotion(dice, child));
  if (!(OBJECTS.test(tag) || OTHERS.test(tag)) || dice.chance(0.3)) return { ...sketch, children };
  const poses = posesOf(tag);
  // A fixed attribute, so that no cut leaves a pose with the slow default spring.
  const fixed = `${sketch.fixed} [transition]="${dice.oneOf(TIMINGS)}"`.trim();
  const choices: Choices = poses.length > 0 ? { enter: poses, leave: poses } : {};
  return {
    ...sketch,
    children,
    fixed,
    bindings: { ...sketch.bindings, ...dice.element(tag, choices).bindings },
  };
}
