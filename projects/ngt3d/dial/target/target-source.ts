import {
  ComponentRef,
  computed,
  ElementRef,
  isSignal,
  isWritableSignal,
  reflectComponentType,
  signal,
  type Signal,
  type Type,
  type WritableSignal,
} from '@angular/core';
import { Source } from './source';
import type { DialEdit, DialSchema } from '../schema/schema';
import { equal, isRecord } from '../values/equal';
import { unwrap } from '../values/unwrap';
import { follow, pathIn, put, toPlain } from './conversion';

/** The values of a live component or object. */
export class TargetSource extends Source {
  private readonly object: object;
  private readonly ref?: ComponentRef<object>;
  /** The members of a component, by the names of their inputs. */
  private readonly inputs?: ReadonlyMap<string, string>;
  private readonly watched = new Map<string, { version: WritableSignal<number>; value: Signal<unknown> }>();

  constructor(
    target: object,
    private readonly schemas: () => ReadonlyMap<string, DialSchema>,
  ) {
    super();
    this.ref = target instanceof ComponentRef ? target : undefined;
    this.object = this.ref?.instance ?? (target instanceof ElementRef ? target.nativeElement : target);
    const type = this.object.constructor as Type<unknown> | undefined;
    const mirror = type && reflectComponentType(type);
    if (mirror) this.inputs = new Map(mirror.inputs.map((one) => [one.templateName, one.propName]));
  }

  get(name: string): unknown {
    if (!this.watched.has(name)) {
      const version = signal(0);
      this.watched.set(name, { version, value: computed(() => (version(), this.peek(name)), { equal }) });
    }
    return this.watched.get(name)!.value();
  }

  override peek(name: string): unknown {
    return toPlain(follow(this.object, this.locate(name).path), this.schemas().get(name) ?? {});
  }

  set(edits: readonly DialEdit[], fromControl: boolean): void {
    for (const { name, value } of edits) {
      const { path, assign } = this.locate(name);
      const base = fromControl ? this.get(name) : this.peek(name);
      put(
        this.object,
        path,
        { schema: this.schemas().get(name) ?? {}, value, base, inPlace: !this.inputs },
        assign,
      );
    }
    this.refresh();
  }

  override refresh(): void {
    for (const [name, { version, value }] of this.watched) {
      if (!equal(value(), this.peek(name))) version.update((count) => count + 1);
    }
  }

  /** An `input()` can be set only through a `ComponentRef`, and a path that leads nowhere not at all. */
  override isReadOnly(name: string): boolean {
    this.get(name);
    const { path, assign } = this.locate(name);
    const slot = follow(this.object, path);
    if (!isRecord(unwrap(follow(this.object, path.slice(0, -1))))) return true;
    return !assign && isSignal(slot) && !isWritableSignal(slot);
  }

  private locate(name: string): { path: string[]; assign?: (value: unknown) => void } {
    const [first, ...rest] = this.inputs?.has(name) ? [name] : pathIn(this.object, name);
    const member = this.inputs?.get(first);
    const { ref } = this;
    return {
      path: [member ?? first, ...rest],
      assign: ref && member ? (value) => ref.setInput(first, value) : undefined,
    };
  }
}
