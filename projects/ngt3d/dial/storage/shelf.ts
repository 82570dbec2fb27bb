import { DOCUMENT, inject, InjectionToken, type Provider, signal } from '@angular/core';
import type { DialValues } from '../schema/schema';
import { isPlain } from '../values/equal';

/** Raise it only with a fixture of the new format, and a way in `parse` from every older one. */
const VERSION = 1;

/** Where panels keep their values and presets. `localStorage` and `sessionStorage` are such places. */
export type DialStorage = Pick<Storage, 'getItem' | 'setItem'>;

/** What is stored for one panel. */
interface Contents {
  /** Only those that the user has changed, so that a new default reaches all the others. */
  values: DialValues;
  presets: Readonly<Record<string, DialValues>>;
}

const EMPTY: Contents = { values: {}, presets: {} };
const STORAGE = /* @__PURE__ */ new InjectionToken<DialStorage>('dial storage');

/** Stores the values and presets of panels somewhere other than in `localStorage`. */
export function provideDialStorage(storage: DialStorage): Provider {
  return { provide: STORAGE, useValue: storage };
}

/** The values and presets of one panel. Without a key, or when storage fails, they last as long as the panel. */
export class Shelf {
  readonly contents = signal(EMPTY);

  private readonly given = inject(STORAGE, { optional: true });
  private readonly document = inject(DOCUMENT);
  private key?: string;

  open(name: string | undefined): void {
    this.key = name ? `ngt3d-dial:${name}` : undefined;
    this.contents.set(this.read() ?? EMPTY);
  }

  /** Reads again first, so as to keep what another tab or panel has stored meanwhile. */
  update(change: (contents: Contents) => Partial<Contents>): void {
    const contents = this.read() ?? this.contents();
    this.contents.set({ ...contents, ...change(contents) });
    this.withStorage((storage, key) =>
      storage.setItem(key, JSON.stringify({ ...this.contents(), version: VERSION })),
    );
  }

  private read(): Contents | undefined {
    return this.withStorage((storage, key) => {
      const text = storage.getItem(key);
      if (!text) return undefined;
      const { contents, isWhole } = parse(text);
      if (!isWhole) {
        storage.setItem(`${key}:damaged`, text);
        storage.setItem(key, JSON.stringify({ ...contents, version: VERSION }));
        console.warn(
          `ngt3d: The stored "${key}" is damaged. What could be read is used; a copy is in "${key}:damaged".`,
        );
      }
      return contents;
    });
  }

  private withStorage<T>(use: (storage: DialStorage, key: string) => T): T | undefined {
    try {
      return this.key ? use(this.given ?? this.document.defaultView!.localStorage, this.key) : undefined;
    } catch (error) {
      console.warn(
        `ngt3d: "${this.key}" is left as it is, and changes are not stored: ${(error as Error).message}`,
      );
      return (this.key = undefined);
    }
  }
}

function parse(text: string): { contents: Contents; isWhole: boolean } {
  let stored: unknown;
  try {
    stored = JSON.parse(text);
  } catch {
    return { contents: EMPTY, isWhole: false };
  }
  const { version, values, presets } = isPlain(stored) ? stored : ({} as Record<string, unknown>);
  if (typeof version === 'number' && version > VERSION)
    throw new Error(`it has the newer format ${version}.`);
  const all = Object.entries(isPlain(presets) ? presets : {});
  const whole = all.filter((preset): preset is [string, Record<string, unknown>] => isPlain(preset[1]));
  return {
    contents: { values: isPlain(values) ? values : {}, presets: Object.fromEntries(whole) },
    isWhole: version === VERSION && isPlain(values) && isPlain(presets) && whole.length === all.length,
  };
}
