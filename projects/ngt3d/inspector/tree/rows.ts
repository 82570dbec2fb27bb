import { describeElement } from 'ngt3d/kit';
import type { Object3D } from 'three';

/** Which part of a scene a tree shows. */
export interface Outlook {
  readonly root: Object3D | null | undefined;
  childrenOf(object: Object3D): readonly Object3D[];
  isOpen(object: Object3D): boolean;
}

type Visit = (object: Object3D, level: number, position: number, siblings: number) => void;

function walk(outlook: Outlook, visit: Visit): void {
  const descend = (objects: readonly Object3D[], level: number): void => {
    for (let index = 0; index < objects.length; index++) {
      const object = objects[index];
      visit(object, level, index, objects.length);
      if (object.children.length > 0 && outlook.isOpen(object))
        descend(outlook.childrenOf(object), level + 1);
    }
  };
  descend(outlook.root ? [outlook.root] : [], 0);
}

/** The rows of the open branches. They are parallel arrays, since there may be a hundred thousand. */
export class Rows {
  readonly objects: Object3D[] = [];
  readonly levels: number[] = [];
  readonly positions: number[] = [];
  readonly siblings: number[] = [];

  constructor(outlook: Outlook) {
    walk(outlook, (object, level, position, siblings) => {
      this.objects.push(object);
      this.levels.push(level);
      this.positions.push(position);
      this.siblings.push(siblings);
    });
  }

  /** Whether the scene would still give these rows. */
  match(outlook: Outlook): boolean {
    let [index, same] = [0, true];
    walk(outlook, (object, level) => {
      same &&= this.objects[index] === object && this.levels[index] === level;
      index++;
    });
    return same && index === this.objects.length;
  }
}

/** The objects whose name, type or component has every word of `query`, and their ancestors. */
export function search(
  root: Object3D,
  query: string,
  childrenOf: Outlook['childrenOf'],
): { shown: Set<Object3D>; matches: Set<Object3D> } {
  const words = query.toLowerCase().split(/\s+/);
  const found = { shown: new Set<Object3D>(), matches: new Set<Object3D>() };
  const visit = (object: Object3D): boolean => {
    const text = `${object.name} ${object.type} ${describeElement(object).component}`.toLowerCase();
    let isShown = words.every((word) => text.includes(word));
    if (isShown) found.matches.add(object);
    for (const child of childrenOf(object)) isShown = visit(child) || isShown;
    if (isShown) found.shown.add(object);
    return isShown;
  };
  visit(root);
  return found;
}
