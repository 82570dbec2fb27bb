// What Angular and three.js cost between them: no events, store, disposal rules or order of children.
import {
  ChangeDetectionStrategy,
  Component,
  contentChild,
  DestroyRef,
  Directive,
  effect,
  inject,
  Input,
  provideEnvironmentInitializer,
  RendererFactory2,
  TemplateRef,
  ViewContainerRef,
} from '@angular/core';
import { ROOT } from '../../page/root';
import { createStage, type Stage } from '../../three/stage';
import { flushChildren, stubRenderer, withArgs } from './stub-renderer';

const callbacks = new Set<() => void>();
const stage = createStage(ROOT.parentElement as HTMLElement, () =>
  callbacks.forEach((callback) => callback()),
);

@Directive({ selector: 'ng-template[args]' })
export class Args {
  private readonly container = inject(ViewContainerRef);
  private readonly template = inject(TemplateRef);

  @Input() set args(args: unknown[]) {
    this.container.clear();
    withArgs(args, () => this.container.createEmbeddedView(this.template));
  }
}

@Directive({ selector: 'ng-template[canvasContent]' })
export class Content {
  readonly template = inject(TemplateRef);
}

@Component({ selector: 'ngt-canvas', template: '', changeDetection: ChangeDetectionStrategy.OnPush })
export class Canvas {
  @Input() frameloop = '';
  private readonly content = contentChild.required(Content);

  constructor() {
    const container = inject(ViewContainerRef);
    effect(() => void container.createEmbeddedView(this.content().template));
  }
}

export const CANVAS = [Canvas, Content];
export const ELEMENTS = [Args];
export const providers = [
  provideEnvironmentInitializer(() => {
    const factory = inject(RendererFactory2);
    const renderer = stubRenderer(factory.createRenderer(null, null), stage.scene);
    factory.createRenderer = () => renderer;
    factory.end = flushChildren;
  }),
];

export function injectStage(): Stage {
  return stage;
}

export function beforeRender(callback: () => void): void {
  callbacks.add(callback);
  inject(DestroyRef).onDestroy(() => callbacks.delete(callback));
}
