import { computed, Injectable, isWritableSignal, signal, type Signal } from '@angular/core';
import { combine, type Extension } from '../extensions';
import { Source } from '../target/source';
import type { DialEdit, DialGroup, DialSchema, DialSettings } from '../schema/schema';
import { captionOf, holds } from '../schema/settings';
import { unwrap } from '../values/unwrap';

/** One control of an `injectDial` call. */
export interface Knob {
  settings: Signal<DialSettings>;
  value?: Signal<unknown>;
}

/** What one `injectDial` call adds to the root. */
export interface Registration {
  knobs: ReadonlyMap<string, Knob>;
  group?: string;
  collapsed?: boolean;
  /** The icons and controls that the caller's injector knows. */
  extension: Extension;
  onEdit?(edit: DialEdit): void;
}

/** A knob under the name that it has in the root. */
interface Listing {
  key: string;
  knob: Knob;
  registration: Registration;
  group?: string;
  schema: Signal<DialSchema>;
}

/** The controls of all live `injectDial` calls, and the roots that could show them. */
@Injectable({ providedIn: 'root' })
export class DialRegistry extends Source {
  /** The last one shows the controls. */
  readonly roots = signal<readonly object[]>([]);
  readonly schemas = computed(() => [...this.listings().values()].map(({ schema }) => schema()));
  readonly groups = computed((): DialGroup[] =>
    [...this.listings().values()].flatMap(({ group, registration: { collapsed } }, groupOrder) =>
      group ? { name: group, groupOrder, collapsed } : [],
    ),
  );
  readonly extension = combine(
    computed(() => [
      ...new Set([...this.listings().values()].map(({ registration }) => registration.extension)),
    ]),
  );

  private readonly listings = signal<ReadonlyMap<string, Listing>>(new Map());

  /** Adds controls until the result is called. Where their names are taken, they or their group get a number. */
  add(registration: Registration): () => void {
    let added = list(registration, '');
    for (let copy = 2; added.some(([name]) => this.listings().has(name)); copy++) {
      added = list(registration, ` ${copy}`);
    }
    this.listings.update((listings) => new Map([...listings, ...added]));
    return () =>
      this.listings.update(
        (listings) => new Map([...listings].filter(([, one]) => one.registration !== registration)),
      );
  }

  get(name: string): unknown {
    return unwrap(this.holderOf(name));
  }

  set(edits: readonly DialEdit[]): void {
    for (const { name, value } of edits) {
      const listing = this.listings().get(name);
      // A control that is leaving may still commit what was typed.
      if (!listing || !isWritableSignal(listing.knob.value)) continue;
      listing.knob.value.set(value);
      listing.registration.onEdit?.({ name: listing.key, value });
    }
  }

  override holderOf(name: string): Signal<unknown> | undefined {
    return this.listings().get(name)?.knob.value;
  }
}

function list(registration: Registration, suffix: string): [string, Listing][] {
  const { knobs } = registration;
  const group = registration.group && registration.group + suffix;
  const sibling = (key: string): unknown => unwrap(knobs.get(key)?.value);
  return [...knobs].map(([key, knob]) => {
    const name = group ? `${group}/${key}` : key + suffix;
    const schema = computed((): DialSchema => {
      const { visible = true, disabled = false, label, ...settings } = knob.settings();
      return {
        ...settings,
        name,
        label: captionOf({ label, name: key }) + (group ? '' : suffix),
        grouping: group ?? settings.grouping,
        // A condition names its siblings as the caller did.
        visible: typeof visible === 'boolean' ? visible : () => holds(visible, sibling),
        disabled: typeof disabled === 'boolean' ? disabled : () => holds(disabled, sibling),
      };
    });
    return [name, { key, knob, registration, group, schema }];
  });
}
