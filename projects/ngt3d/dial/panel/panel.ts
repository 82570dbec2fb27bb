import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  linkedSignal,
  output,
  ViewEncapsulation,
} from '@angular/core';
import { afterRenderOf, repeat } from '../after-render';
import { FormLink } from '../controls/form-link';
import { injectControlFinder } from '../controls/nesting';
import { DialGroups } from '../layout/groups';
import type { Scope } from '../layout/scope';
import type { DialChange, DialEdit, DialGroup, DialLabelPosition, DialSchema } from '../schema/schema';
import { byName } from '../schema/settings';
import { Shelf } from '../storage/shelf';
import { TargetSource } from '../target/target-source';
import { equal, own } from '../values/equal';
import { Editor } from './editor';
import { DialProvider } from './provider';
import { Source } from '../target/source';
import { DialToolbar } from './toolbar';

/** How often a target is read for changes that no signal tells of. */
const REFRESH_MS = 100;

/** The controls for a list of schemas. Its values are in `target`, or else in `value` or a form control, or else in its provider. */
@Component({
  selector: 'dial-panel',
  imports: [DialGroups, DialToolbar],
  template: `
    @if (toolbar()) {
      <dial-toolbar [panel]="this" [attr.inert]="locked() ? '' : null" />
    }
    <dial-groups [schemas]="shown()" [groups]="groups()" [scope]="scope" [filter]="filter()" />
  `,
  styleUrl: './panel.css',
  host: { class: 'dial', '(keydown)': 'onKey($event)' },
  hostDirectives: [FormLink],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialPanel<T extends object = Record<string, unknown>> {
  /** The provider's by default. */
  readonly schemas = input<readonly DialSchema[]>();
  readonly groups = input<readonly DialGroup[]>();
  /** Where the labels of schemas without a `labelPosition` stand; on top by default. */
  readonly labelLayout = input<DialLabelPosition>();
  readonly value = input<T | null>();
  /** Emits a new object for each edit of `value`. */
  readonly valueChange = output<T>();
  /** A `ComponentRef`, a component, a three.js object or any other object, to read and to change. */
  readonly target = input<object | null>();
  readonly disabled = input(false, { transform: booleanAttribute });
  /** Shows only the controls whose name, label or group has this text. */
  readonly filter = input('');
  /** Shows buttons for undo, redo, reset and presets. */
  readonly toolbar = input(false, { transform: booleanAttribute });
  /** False leaves the keys for undo and redo to a host with a history of its own. */
  readonly shortcuts = input(true, { transform: booleanAttribute });
  /** The name under which edits and presets are stored. */
  readonly persist = input<string>();
  /** Emits after each change that the panel makes, wherever its values are. */
  readonly edited = output<DialEdit>();
  /** Emits before the first change of a drag, a click, an undo and so on, with the names about to change. */
  readonly gestureStart = output<string[]>();
  /** Emits once after each `gestureStart`, with what is now different. */
  readonly gestureEnd = output<DialChange[]>();

  /** Whether there is a step to take back. */
  readonly canUndo = computed(() => this.editor().canUndo());
  /** Whether a step has been taken back since the last edit. */
  readonly canRedo = computed(() => this.editor().canRedo());
  /** The names of the presets. */
  readonly presets = computed(() => Object.keys(this.shelf.contents().presets), { equal });

  protected readonly locked = computed(() => this.disabled() || this.form.isDisabled());
  protected readonly shown = computed(() => this.schemas() ?? this.provider?.schemas() ?? []);
  protected readonly scope: Scope = {
    get: (name) => this.editor().get(name),
    initial: (name) => this.editor().initial(name),
    set: (name, value) => this.editor().write([{ name, value }], true),
    finish: () => this.editor().finish(),
    isLocked: (name) => this.locked() || !!this.editor().source.isReadOnly?.(name),
    labelPosition: () => this.labelLayout() ?? 'top',
    definitionOf: () => ({ schemas: this.shown(), groups: this.groups() }),
    controlFor: injectControlFinder(),
  };

  private readonly provider = inject(DialProvider, { optional: true });
  private readonly shelf = new Shelf();
  private readonly held = linkedSignal(this.value);
  private readonly form = inject(FormLink);
  private readonly named = computed(() => byName(this.shown()));
  private readonly sharedBy = computed(() =>
    this.value() === undefined && this.target() === undefined && !this.form.isBound ? this.provider : null,
  );
  /** Another target has another history. */
  private readonly editor = computed(() => {
    const editor: Editor = new Editor(this.createSource(), {
      schemas: this.named,
      started: (names) => this.gestureStart.emit(names),
      edited: (edit) => this.edited.emit(edit),
      ended: (changes) => {
        this.store(changes, editor);
        this.gestureEnd.emit(changes);
      },
    });
    return editor;
  });

  constructor() {
    this.form.writeValue = (value) => this.held.set(value as T);
    repeat(
      () => (this.editor().source.refresh ? REFRESH_MS : 0),
      () => this.refresh(),
    );
    effect((onCleanup) => {
      const editor = this.editor();
      onCleanup(() => editor.finish());
    });
    // After rendering, so that a server's page and the browser's first one are the same.
    let opened: string | undefined;
    afterRenderOf(
      () => [this.persist(), this.editor(), this.named()] as const,
      ([name, editor]) => {
        if (name !== opened) {
          this.shelf.open((opened = name));
          editor.forgetRestored();
        }
        if (name) editor.restore(this.shelf.contents().values);
      },
    );
  }

  /** Takes back the last step, if there is one. */
  undo(): void {
    this.editor().undo();
  }

  /** Makes again the step that was last taken back. */
  redo(): void {
    this.editor().redo();
  }

  /** Forgets the steps so far, and the values before them, as when `value` has become another document. */
  clearHistory(): void {
    this.editor().clear();
    // Stored values are kept as differences from the originals.
    if (!this.persist()) this.editor().forgetOriginals();
  }

  /** Returns one control or all to the schema's value, or else to the one before the first edit. */
  reset(name?: string): void {
    this.editor().reset(name);
  }

  /** Reads the target now, rather than within a tenth of a second. */
  refresh(): void {
    this.editor().source.refresh?.();
  }

  /** Keeps the present values under a name, in place of any preset of that name. */
  savePreset(name: string): void {
    const values = this.editor().snapshot();
    this.shelf.update(({ presets }) => ({ presets: { ...presets, [name]: values } }));
  }

  /** Takes over the values of a preset that still fit the schemas, as one step of the history. */
  loadPreset(name: string): void {
    if (!this.presets().includes(name)) {
      throw new Error(
        `ngt3d: There is no dial preset "${name}". The presets are: ${this.presets().join(', ') || 'none'}.`,
      );
    }
    this.editor().load(this.shelf.contents().presets[name]);
  }

  deletePreset(name: string): void {
    this.shelf.update(({ presets }) => ({ presets: without(presets, [name]) }));
  }

  protected onKey(event: KeyboardEvent): void {
    const key = event.key?.toLowerCase();
    const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey && (key === 'z' || key === 'y');
    if (!isShortcut || !this.shortcuts() || this.locked() || event.defaultPrevented) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) this.redo();
    else this.undo();
  }

  private createSource(): Source {
    const target = this.target();
    if (target) return target instanceof Source ? target : new TargetSource(target, this.named);
    const provider = this.sharedBy();
    if (provider) {
      return {
        get: provider.getValue,
        set: (edits) => edits.forEach(({ name, value }) => provider.setValue(name, value)),
      };
    }
    return {
      get: (name) => own(this.held(), name),
      set: (edits) => {
        const value = {
          ...this.held(),
          ...Object.fromEntries(edits.map((edit) => [edit.name, edit.value])),
        } as T;
        this.held.set(value);
        this.form.changed?.(value);
        this.valueChange.emit(value);
      },
    };
  }

  private store(changes: readonly DialChange[], editor: Editor): void {
    if (!this.persist() || changes.length === 0) return;
    const edited = Object.fromEntries(changes.map(({ name, after }) => [name, after]));
    const reset = Object.keys(edited).filter((name) => equal(edited[name], editor.initial(name)));
    this.shelf.update(({ values }) => ({ values: without({ ...values, ...edited }, reset) }));
  }
}

function without<T>(record: Readonly<Record<string, T>>, names: readonly string[]): Record<string, T> {
  return Object.fromEntries(Object.entries(record).filter(([name]) => !names.includes(name)));
}
