import { computed, signal } from '@angular/core';
import { isEditable } from '../schema/dtypes';
import type { DialChange, DialEdit, DialSchema, DialValues } from '../schema/schema';
import { defaultOf } from '../schema/settings';
import { fit } from '../storage/fit';
import { equal, own } from '../values/equal';
import type { Source } from '../target/source';

const MOST_STEPS = 200;

/** A change, with what held the value when it was made. */
type Recorded = DialChange & { holder: unknown };
type Step = readonly Recorded[];

/** The panel, as its editor sees it. */
export interface EditorHost {
  schemas(): ReadonlyMap<string, DialSchema>;
  started(names: string[]): void;
  edited(edit: DialEdit): void;
  ended(changes: DialChange[]): void;
}

/** Changes the values of one source in gestures, and can take those back. */
export class Editor {
  readonly canUndo = computed(() => this.live(this.past()).length > 0);
  readonly canRedo = computed(() => this.live(this.future()).length > 0);

  private readonly past = signal<readonly Step[]>([]);
  private readonly future = signal<readonly Step[]>([]);
  /** What each value was before this editor first changed it. */
  private readonly originals = signal<ReadonlyMap<string, unknown>>(new Map());
  /** The holders that have been given their stored values. */
  private restored = new Map<string, unknown>();
  private gesture?: Map<string, Recorded>;

  constructor(
    readonly source: Source,
    private readonly host: EditorHost,
  ) {}

  get(name: string): unknown {
    return this.source.get(name) ?? defaultOf(this.host.schemas().get(name));
  }

  initial(name: string): unknown {
    return defaultOf(this.host.schemas().get(name)) ?? this.originals().get(name);
  }

  /** The values that a preset holds. */
  snapshot(): DialValues {
    return Object.fromEntries(this.editable().map(({ name }) => [name, this.peek(name)]));
  }

  /** Makes edits, within the gesture that is under way or a new one. */
  write(edits: readonly DialEdit[], fromControl = false): void {
    if (!this.gesture) {
      this.gesture = new Map();
      this.host.started(edits.map(({ name }) => name));
    }
    for (const { name, value } of edits) {
      const { before } = this.gesture.get(name) ?? { before: this.peek(name) };
      this.gesture.set(name, { name, before, after: value, holder: this.holderOf(name) });
    }
    this.send(edits, fromControl);
  }

  finish(records = true): void {
    if (!this.gesture) return;
    const changes = [...this.gesture.values()].filter(({ before, after }) => !equal(before, after));
    this.gesture = undefined;
    if (records && changes.length > 0) {
      this.past.update((past) => [...past, changes].slice(-MOST_STEPS));
      this.future.set([]);
    }
    this.host.ended(changes.map(({ name, before, after }) => ({ name, before, after })));
  }

  undo(): void {
    this.travel(this.past, this.future, 'before');
  }

  redo(): void {
    this.travel(this.future, this.past, 'after');
  }

  clear(): void {
    this.past.set([]);
    this.future.set([]);
  }

  reset(only?: string): void {
    const names = this.editable().flatMap(({ name }) =>
      (only ?? name) === name && (this.initial(name) !== undefined || this.originals().has(name)) ? name : [],
    );
    this.apply(names.map((name) => ({ name, value: this.initial(name) })));
  }

  /** Takes over what fits of stored values, as one step. */
  load(stored: DialValues): void {
    this.apply(this.fitting(stored, this.editable()));
  }

  /** Gives stored values to the controls that have appeared since the last call. That is no step to undo. */
  restore(stored: DialValues): void {
    const earlier = this.restored;
    const schemas = this.editable();
    this.restored = new Map(schemas.map(({ name }) => [name, this.holderOf(name)]));
    const fresh = schemas.filter(({ name }) => earlier.get(name) !== this.restored.get(name));
    const edits = this.changing(this.fitting(stored, fresh));
    if (edits.length > 0) this.send(edits, false);
  }

  forgetRestored(): void {
    this.restored.clear();
  }

  forgetOriginals(): void {
    this.originals.set(new Map());
  }

  private travel(from: typeof this.past, to: typeof this.past, side: 'before' | 'after'): void {
    this.finish();
    const steps = this.live(from());
    const step = steps.pop();
    if (!step) return;
    from.set(steps);
    to.update((others) => [...others, step]);
    this.apply(
      step.map((change) => ({ name: change.name, value: change[side] })),
      false,
    );
  }

  /** The steps without the changes of controls that have left, whose names others may have taken since. */
  private live(steps: readonly Step[]): Step[] {
    return steps
      .map((step) => step.filter(({ name, holder }) => holder === this.holderOf(name)))
      .filter((step) => step.length > 0);
  }

  private holderOf(name: string): unknown {
    return this.source.holderOf?.(name) ?? this;
  }

  private apply(edits: readonly DialEdit[], records = true): void {
    this.finish();
    const changing = this.changing(edits);
    if (changing.length === 0) return;
    this.write(changing);
    this.finish(records);
  }

  private send(edits: readonly DialEdit[], fromControl: boolean): void {
    const untouched = edits.filter(({ name }) => !this.originals().has(name));
    if (untouched.length > 0) {
      const found = untouched.map(({ name }) => [name, this.peek(name)] as const);
      this.originals.update((originals) => new Map([...originals, ...found]));
    }
    this.source.set(edits, fromControl);
    for (const edit of edits) this.host.edited(edit);
  }

  private peek(name: string): unknown {
    return this.source.peek?.(name) ?? this.get(name);
  }

  private changing(edits: readonly DialEdit[]): DialEdit[] {
    return edits.filter(({ name, value }) => !equal(value, this.peek(name)));
  }

  private fitting(stored: DialValues, schemas: readonly DialSchema[]): DialEdit[] {
    return schemas
      .map((schema) => ({
        name: schema.name,
        value: fit(own(stored, schema.name), schema, this.peek(schema.name)),
      }))
      .filter(({ value }) => value !== undefined);
  }

  private editable(): DialSchema[] {
    return [...this.host.schemas().values()].filter(
      (schema) => isEditable(schema) && schema.disabled !== true && !this.source.isReadOnly?.(schema.name),
    );
  }
}
