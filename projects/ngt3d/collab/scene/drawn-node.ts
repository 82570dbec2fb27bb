import type { EmbeddedViewRef, Renderer2, TemplateRef, ViewContainerRef } from '@angular/core';
import { is } from 'ngt3d';
import { type SceneNode, ɵdescribe, ɵisSameJson, ɵown } from 'ngt3d/collab/store';
import { createElement } from 'ngt3d/kit';
import type { Kind } from './allowed';
import { classNameOf } from './kinds';
import type { NgtGraphContext } from './template';

/** What the nodes of one `<ngt-graph>` are drawn with. */
export interface Workshop {
  readonly renderer: Renderer2;
  readonly container: ViewContainerRef;
  readonly kinds: ReadonlyMap<string, Kind>;
  readonly templates: ReadonlyMap<string, TemplateRef<NgtGraphContext>>;
  report(node: SceneNode, problem: string): void;
}

/** The object for one node. A node whose tag is not allowed has none. */
export class DrawnNode {
  readonly object: object | undefined;
  parent: DrawnNode | undefined;
  children: DrawnNode[] = [];
  depth = 0;
  /** The list that `children` was made from. */
  childKeys: readonly string[] | undefined;
  private readonly kind: Kind | undefined;
  private readonly view: EmbeddedViewRef<NgtGraphContext> | undefined;

  /** The root is given its object, and leaves it as it is. */
  constructor(
    private readonly workshop: Workshop,
    public node: SceneNode,
    object?: object,
  ) {
    const { renderer, container, kinds, templates } = workshop;
    this.object = object;
    if (object) return;
    const name = classNameOf(node.tag);
    const kind = (this.kind = kinds.get(name));
    if (!kind) {
      workshop.report(node, `the tag ${ɵdescribe(node.tag)} is not allowed`);
      return;
    }
    const args = this.allowedValue('args', undefined);
    this.object = createElement(renderer, kind.element, Array.isArray(args) ? args : []);
    this.bind(undefined);
    const template = templates.get(name);
    if (!template) return;
    this.view = container.createEmbeddedView(template, { $implicit: node });
    for (const root of this.view.rootNodes) renderer.appendChild(this.object, root);
    this.check();
  }

  get canHaveChildren(): boolean {
    return is.object3D(this.object);
  }

  /** Whether the object can show this node, or has to be made again. */
  suits(node: SceneNode): boolean {
    if (node.tag !== this.node.tag) return false;
    return !this.kind?.checks['args'] || ɵisSameJson(node['args'], this.node['args']);
  }

  update(node: SceneNode): void {
    const former = this.node;
    this.node = node;
    if (node === former || !this.kind) return;
    this.bind(former);
    if (!this.view) return;
    this.view.context.$implicit = node;
    this.check();
  }

  /** Takes it out of its parent, to be put elsewhere or destroyed. */
  detach(): void {
    if (this.parent && this.object) this.workshop.renderer.removeChild(null, this.object);
    this.parent = undefined;
  }

  destroy(): void {
    this.view?.destroy();
    if (this.object) this.workshop.renderer.destroyNode?.(this.object);
  }

  /** A value that makes one template throw must not keep the other nodes from being drawn. */
  private check(): void {
    try {
      this.view?.reattach();
      this.view?.detectChanges();
    } catch (error) {
      // Or it would throw again in each of the app's own passes, and cut them short.
      this.view?.detach();
      this.workshop.report(this.node, `its template threw "${(error as Error)?.message}"`);
    }
  }

  private bind(former: SceneNode | undefined): void {
    const parameters: Record<string, unknown> = {};
    for (const path in this.node) {
      const value = path === 'args' ? undefined : this.allowedValue(path, former);
      if (value !== undefined) parameters[path] = value;
    }
    // three keeps the two in step, so the one that is written last would win.
    if ('quaternion' in parameters)
      for (const path in parameters) if (/^rotation\b/.test(path)) delete parameters[path];
    this.workshop.renderer.setProperty(this.object, 'parameters', parameters);
  }

  /** A property that is not listed is the app's own data, and no fault. */
  private allowedValue(path: string, former: SceneNode | undefined): unknown {
    const [check, value] = [ɵown(this.kind?.checks, path), ɵown(this.node, path)];
    if (!check || value === undefined) return undefined;
    if (check(value)) return value;
    if (value !== ɵown(former, path))
      this.workshop.report(this.node, `"${path}" cannot be ${ɵdescribe(value)}`);
    return undefined;
  }
}
