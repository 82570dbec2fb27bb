import * as Y from 'yjs';

interface Label {
  readonly lamportTime: number;
  readonly description: string | undefined;
}

export type Direction = 'undo' | 'redo';

/** This store's own commits, as steps to undo. */
export class History {
  private readonly manager: Y.UndoManager;
  /** Steps up to this time are out of reach. Taking them off Yjs's stacks would corrupt the sums of the rest. */
  private floor = -Infinity;

  /** Transactions with this object as their origin are the steps. */
  constructor(doc: Y.Doc) {
    const meta = doc.getMap('meta');
    this.manager = new Y.UndoManager(doc, {
      captureTimeout: 0,
      trackedOrigins: new Set([this]),
      deleteFilter: (item) => item.parent !== meta,
    });
  }

  /** The label of the step that would be taken back, if there is one. */
  next(direction: Direction): Label | undefined {
    const label = this.top(direction)?.get('label') as Label | undefined;
    return label && label.lamportTime > this.floor ? label : undefined;
  }

  step(direction: Direction): void {
    this.manager[direction]();
  }

  /** Labels the step that has just been added. */
  label(direction: Direction, label: Label): void {
    this.top(direction)?.set('label', label);
  }

  forgetUpTo(lamportTime: number): void {
    this.floor = Math.max(this.floor, lamportTime);
    if (!this.next('undo') && !this.next('redo')) this.manager.clear();
  }

  private top(direction: Direction): Map<unknown, unknown> | undefined {
    return this.manager[`${direction}Stack`].at(-1)?.meta;
  }
}
