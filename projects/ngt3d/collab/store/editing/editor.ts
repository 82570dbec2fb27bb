import { isPose } from '../model/marks';
import type { Model } from '../model/model';
import { SET_ITEM } from '../operations/items';
import { relativeResult, ruleFor } from '../operations/otypes';
import { checked, refusal } from '../operations/validator';
import type { Operation } from '../types';
import { Draft, type Splice } from './draft';
import { tiePoses } from './poses';
import { editProperty } from './property-edits';
import { type Delta, rebaseSplices } from './text-rebase';
import { insertNode, moveNode, removeNode } from './tree-edits';

/** The buffer of operations, and the draft that shows them. What is committed is exactly what was shown. */
export class Editor {
  readonly draft: Draft;
  private buffer: Operation[] = [];
  private copy: readonly Operation[] | undefined;
  /** Where the latest operation on each property is, since the latest one on a node. */
  private readonly latest = new Map<string, number>();
  /** For a property whose latest operations set items: where that of each index is. */
  private readonly items = new Map<string, Map<unknown, number>>();
  private readonly deltas = new Map<string, Delta>();

  constructor(private readonly model: Model) {
    this.draft = new Draft(model);
    model.onTextChange = (id, event) => {
      if (this.draft.splices.has(id)) this.deltas.set(id, event.delta);
    };
  }

  /** The same array until the buffer changes. */
  get ops(): readonly Operation[] {
    return (this.copy ??= [...this.buffer]);
  }

  get isEmpty(): boolean {
    return this.buffer.length === 0;
  }

  /** Takes all of the operations, or none. */
  add(given: readonly Operation[]): void {
    const ops = given.map(checked);
    for (const op of ops) {
      const problem = this.write(op);
      if (!problem) continue;
      if (op !== ops[0]) this.rebase();
      throw refusal(op, problem);
    }
    for (const op of ops) this.keep(op);
    this.copy = undefined;
  }

  cancel(): void {
    this.replace([]);
    this.rebase();
  }

  /** Writes the draft to the document, and gives the operations that it came from. */
  flush(): readonly Operation[] {
    const ops = this.buffer;
    tiePoses(this.draft, ops);
    this.draft.flush();
    this.replace([]);
    return ops;
  }

  /** Lifts the buffer off the model, lets the document's changes in, and lays the buffer on again. */
  rebase(keys: Iterable<string | null> = [], ids: Iterable<string | null> = []): void {
    const texts = this.draft.splices.size > 0 ? this.editedTexts() : [];
    if (!this.draft.isEmpty) this.draft.discard();
    this.model.read(keys, ids);
    this.model.tree.settle();
    for (const [id, splices] of texts) this.rebaseText(id, splices);
    if (this.deltas.size > 0) this.deltas.clear();
    if (this.buffer.length > 0) this.replay();
  }

  /**
   * An operation that no longer suits the graph is left out, and counts again if that changes. But the edits to a node
   * that has gone are dropped: the gesture that would have committed them has usually gone with it.
   */
  private replay(): void {
    const [orphans, unmoved, inserted] = [new Set<Operation>(), new Set<string>(), new Set<unknown>()];
    for (const op of this.buffer) {
      if (op.otype === 'node.insert') inserted.add((op.value as { key: string }).key);
      if (!this.write(op)) continue;
      const isThere = !!this.model.tree.shown(op.key);
      if (op.otype === 'node.move' && isThere) unmoved.add(op.key);
      else if (!isThere && !TREE_EDITS.has(op.otype) && !inserted.has(op.key)) orphans.add(op);
    }
    if (orphans.size > 0) this.replace(this.buffer.filter((op) => !orphans.has(op)));
    if (unmoved.size === 0) return;
    // A pose that was meant for another parent gives way with its move.
    this.draft.discard();
    this.model.tree.settle();
    for (const op of this.buffer) if (!(unmoved.has(op.key) && isPose(op.path ?? ''))) this.write(op);
  }

  private write(op: Operation): string | undefined {
    const { tree } = this.model;
    const slot = tree.shown(op.key);
    if (!slot) return 'there is no such node';
    const write = TREE_EDITS.get(op.otype) ?? editProperty;
    const problem = write(this.draft, slot, op);
    tree.settle();
    return problem;
  }

  /** Adds an operation to the buffer, as part of the last one on its property if they are alike. */
  private keep(op: Operation): void {
    if (TREE_EDITS.has(op.otype)) {
      if (this.latest.size > 0) this.latest.clear();
      this.buffer.push(op);
      return;
    }
    const name = JSON.stringify([op.key, op.path]);
    const index = this.latest.get(name) ?? -1;
    const earlier: Operation | undefined = this.buffer[index];
    const rule = earlier?.otype === op.otype ? ruleFor(op.otype) : undefined;
    const sum = earlier && rule?.merges && relativeResult(rule, earlier.value, op.value);
    if (op.otype === SET_ITEM) this.keepItem(op, name, earlier?.otype === SET_ITEM);
    else if (rule && !rule.changes) this.buffer[index] = op;
    else if (rule?.merges && sum !== undefined) this.buffer[index] = { ...op, value: sum };
    else this.latest.set(name, this.buffer.push(op) - 1);
  }

  /** Sets of other items may lie between two of one item, as when a gesture sets two axes in each frame. */
  private keepItem(op: Operation, name: string, followsItem: boolean): void {
    const places = (followsItem && this.items.get(name)) || new Map<unknown, number>();
    const place = places.get(op.index);
    if (place !== undefined) {
      this.buffer[place] = { ...this.buffer[place], value: op.value };
      return;
    }
    this.items.set(name, places.set(op.index, this.buffer.length));
    this.latest.set(name, this.buffer.push(op) - 1);
  }

  /** The splices that buffered operations made in texts which were committed before. */
  private editedTexts(): [string, Splice[]][] {
    return [...this.draft.splices]
      .filter(([, [first]]) => first.op)
      .map(([id, splices]) => [id, splices.filter(({ op }) => op)]);
  }

  private rebaseText(id: string, splices: readonly Splice[]): void {
    const former = new Set(splices.map(({ op }) => op));
    const first = this.buffer.findIndex((op) => former.has(op));
    if (first < 0) return;
    const { key, path = '' } = this.buffer[first];
    const delta = this.deltas.get(id);
    // A set beats the edits to the text that it replaced.
    const isInForce = this.model.tree.slots.get(key)?.properties?.get(path)?.textEntry?.id === id;
    if (isInForce && !delta) return;
    const moved = isInForce && delta ? rebaseSplices(splices, delta, this.model.textOf(id).length) : [];
    const others = this.buffer.filter((op) => !former.has(op));
    const ops = moved.map((splice): Operation => ({ otype: 'text.replace', key, path, ...splice }));
    this.replace([...others.slice(0, first), ...ops, ...others.slice(first)]);
  }

  private replace(ops: Operation[]): void {
    this.buffer = ops;
    this.copy = undefined;
    this.latest.clear();
    if (this.items.size > 0) this.items.clear();
  }
}

const TREE_EDITS = /* @__PURE__ */ new Map<string, typeof editProperty>([
  ['node.insert', insertNode],
  ['node.move', moveNode],
  ['node.remove', removeNode],
]);
