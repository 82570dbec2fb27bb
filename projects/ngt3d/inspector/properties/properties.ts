import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  input,
  linkedSignal,
  signal,
  viewChild,
} from '@angular/core';
import { injectStore } from 'ngt3d';
import { DialPanel } from 'ngt3d/dial';
import type { Mesh, Object3D } from 'three';
import { poll } from '../poll';
import { Session } from '../session';
import { templateOf } from './bindings';
import { geometrySchemas, materialSchemas, objectSchemas } from './schemas';

/** The panels of the selected object, its materials and its geometry, and what was changed in them. */
@Component({
  selector: 'ngt-inspector-properties',
  imports: [DialPanel],
  template: `
    <div class="panels">
      @for (part of panels(); track part.target) {
        <details open>
          <summary>{{ part.target.type }}</summary>
          <dial-panel
            labelLayout="left"
            [schemas]="part.schemas"
            [target]="part.target"
            (gestureStart)="changes.expect(part.target, $event)"
            (edited)="apply(part.target)"
          />
        </details>
      }
    </div>
    @if (template(); as text) {
      <div class="changes">
        <pre #code role="group" tabindex="0" aria-label="Changes">{{ text }}</pre>
        <button type="button" (click)="copy(text)">Copy as template bindings</button>
        <button type="button" (click)="revert()">Revert</button>
        <span role="status">{{ status() }}</span>
      </div>
    }
  `,
  styleUrls: ['../theme.css', './properties.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Properties {
  readonly object = input.required<Object3D>();

  protected readonly changes = inject(Session).changes;
  private readonly store = injectStore();
  private readonly looks = signal(0);
  /** The material or the geometry may be replaced while the object is selected. */
  private readonly parts = computed(
    () => {
      this.looks();
      const { material, geometry } = this.object() as Partial<Mesh>;
      return { materials: [...new Set([material ?? []].flat())], geometry };
    },
    {
      equal: (a, b) =>
        a.geometry === b.geometry &&
        a.materials.length === b.materials.length &&
        a.materials.every((material, index) => material === b.materials[index]),
    },
  );
  protected readonly panels = computed(() => {
    const [object, { materials, geometry }] = [this.object(), this.parts()];
    return [
      { target: object, schemas: objectSchemas(object) },
      ...materials.map((target) => ({ target, schemas: materialSchemas(target) })),
      ...(geometry ? [{ target: geometry, schemas: geometrySchemas(geometry) }] : []),
    ];
  });
  protected readonly template = computed(() => (this.looks(), templateOf(this.object(), this.changes)));
  protected readonly status = linkedSignal({ source: this.template, computation: () => '' });
  private readonly code = viewChild<ElementRef<HTMLElement>>('code');

  constructor() {
    poll(() => this.looks.update((count) => count + 1));
  }

  protected apply(target: object): void {
    this.changes.apply(target);
    this.store.snapshot.invalidate();
  }

  protected revert(): void {
    for (const { target } of this.panels()) this.changes.revert(target);
    this.store.snapshot.invalidate();
  }

  protected async copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      this.status.set('Copied');
    } catch {
      // A page on plain HTTP has no clipboard.
      const code = this.code()?.nativeElement;
      if (code) getSelection()?.selectAllChildren(code);
      this.status.set('Selected: press Ctrl+C');
    }
  }
}
