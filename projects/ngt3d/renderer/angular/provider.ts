import {
  type EnvironmentProviders,
  ErrorHandler,
  inject,
  INJECTOR,
  type Injector,
  provideEnvironmentInitializer,
  RendererFactory2,
  type RendererType2,
  untracked,
} from '@angular/core';
import type { TreeNode } from '../model/nodes';
import { domNodeFor, findInstance } from '../model/records';
import { beginPass, endPass } from '../model/settle';
import { checkContent } from './host-checks';
import { type App, SceneRenderer } from './scene-renderer';

/** angular-three's options. Both are accepted and have no effect. */
export interface NgtRendererOptions {
  verbose?: boolean;
  maxNotificationSkipCount?: number;
}

const decorated = /* @__PURE__ */ new WeakSet<RendererFactory2>();

/** Lets templates hold `ngt-*` elements. Add it to the providers of the app, or of a route. */
export function provideNgtRenderer(options?: NgtRendererOptions): EnvironmentProviders;
export function provideNgtRenderer(): EnvironmentProviders {
  return provideEnvironmentInitializer(() => installRenderer(inject(INJECTOR)));
}

/**
 * Wraps the renderers of all components that are created from now on. The app's own factory is changed
 * in place, so whatever it adds, such as animations or server rendering, keeps working.
 */
export function installRenderer(injector: Injector): void {
  const factory = injector.get(RendererFactory2);
  if (decorated.has(factory)) return;
  decorated.add(factory);
  const app = createApp(injector.get(ErrorHandler));
  const { createRenderer, begin, end } = factory;
  factory.createRenderer = (host: object | null, type: RendererType2 | null) => {
    if (isForAnimationBuilder(type)) return createRenderer.call(factory, host, type);
    const element = findInstance(host)?.current;
    const dom = createRenderer.call(factory, element ? null : host, element ? null : type);
    const renderer = new SceneRenderer(
      dom,
      app,
      element ?? hostNode(host, type),
      ngDevMode ? nameOf(type) : '',
    );
    if (ngDevMode) checkContent(renderer.host, type, renderer.lender.content, renderer);
    return renderer;
  };
  factory.begin = () => {
    beginPass();
    begin?.call(factory);
  };
  factory.end = () => {
    try {
      end?.call(factory);
    } finally {
      untracked(endPass);
    }
  };
}

/** It asks for a renderer that belongs to no component, and reads its players from that renderer's own fields. */
function isForAnimationBuilder(type: RendererType2 | null): boolean {
  return !!type?.data['animation'] && !('type' in type);
}

function createApp(errorHandler: ErrorHandler): App {
  const warned = new Set<string>();
  return {
    lastCreator: null,
    report: (error) => errorHandler.handleError(error),
    warn: (message) => {
      if (!warned.has(message)) console.warn(message);
      warned.add(message);
    },
  };
}

function hostNode(host: object | null, type: RendererType2 | null): TreeNode | null {
  if (!host || !type) return null;
  const node = domNodeFor(host as Node);
  node.isHost = true;
  // A hot reload destroys a component's renderer, and makes another for the same host.
  node.dead = false;
  return node;
}

function nameOf(type: RendererType2 | null): string {
  // The build tool renames a class that refers to itself to `_Crate`.
  return (type as { type?: { name?: string } } | null)?.type?.name?.replace(/^_/, '') ?? '';
}
