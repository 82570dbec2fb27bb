import { DOCUMENT, NgComponentOutlet } from '@angular/common';
import {
  afterNextRender,
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  model,
  signal,
} from '@angular/core';
import { injectStore, NGT_STORE, type NgtCanvasImpl, NgtHTML, provideHTMLDomElement } from 'ngt3d';
import { stageOf } from 'ngt3d/kit';
import type { Object3D } from 'three';
import { makeRoom } from './dock';
import { Panel } from './panel';
import { Changes } from './properties/changes';
import { Session } from './session';

/** Shows a running scene: its tree, the properties of an object, and what a frame costs. */
@Component({
  selector: 'ngt-inspector',
  imports: [NgComponentOutlet],
  template: `
    @if (open()) {
      @if (context(); as injector) {
        <ng-container *ngComponentOutlet="panel; injector: injector" />
      }
    } @else if (own) {
      <button type="button" (click)="toggle(true)">Inspect</button>
    }
  `,
  styleUrls: ['./theme.css', './inspector.css'],
  host: { '[class.docked]': '!!own', '[class.open]': 'open()' },
  providers: [provideHTMLDomElement(() => inject(DOCUMENT).body)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtInspector {
  /** While false, the inspector does nothing. */
  readonly open = model(true);
  /** The object whose properties, outline and gizmo are shown. */
  readonly selected = model<Object3D | null>(null);
  /** For an inspector outside a scene: the canvas, or an element that has one in it now or later. */
  readonly for = input<NgtCanvasImpl | Element | null>();

  protected readonly panel = Panel;
  /** The store of the scene that it stands in. */
  protected readonly own = injectStore({ optional: true });
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly found = signal<ReturnType<typeof injectStore>>(null);
  private readonly store = computed(() => {
    const given = this.for();
    const store = !given ? this.own : 'store' in given ? given.store : this.found();
    return store?.scene() ? store : null;
  });
  private readonly session: Session = {
    selected: this.selected,
    changes: new Changes(),
    close: this.own ? () => this.toggle(false) : undefined,
  };
  protected readonly context = computed(() => {
    const store = this.store();
    const providers = [
      { provide: NGT_STORE, useValue: store },
      { provide: Session, useValue: this.session },
    ];
    return store && Injector.create({ providers, parent: this.injector });
  });

  constructor() {
    if (this.own) this.dock(stageOf(this.own).host);
    effect(() => {
      if (this.own || this.for() !== undefined) return;
      throw new Error('ngt3d: <ngt-inspector> is outside a scene, so it needs a canvas: [for]="canvas".');
    });
    afterRenderEffect((onCleanup) => {
      const given = this.for();
      if (!this.open() || !given || 'store' in given) return;
      const find = (): void => {
        const canvas = given.closest('ngt-canvas') ?? given.querySelector('ngt-canvas');
        this.found.set((canvas && stageOf(canvas)?.store) ?? null);
      };
      const observer = new MutationObserver(find);
      observer.observe(given, { childList: true, subtree: true });
      find();
      onCleanup(() => observer.disconnect());
    });
  }

  /** The button that was pressed goes away, so the focus moves to its counterpart. */
  protected toggle(open: boolean): void {
    this.open.set(open);
    afterNextRender(() => this.host.querySelector('button')?.focus(), { injector: this.injector });
  }

  private dock(canvas: HTMLElement): void {
    new (class extends NgtHTML {})();
    afterRenderEffect((onCleanup) => {
      if (this.open()) onCleanup(makeRoom(canvas, this.host));
    });
  }
}
