import { ChangeDetectionStrategy, Component, computed, inject, type Signal } from '@angular/core';
import { injectNode, type Operation, type SceneNode } from 'ngt3d/collab';
import { type DialEdit, DialPanel, type DialSchema } from 'ngt3d/dial';
import { Editor } from './editor';
import { SHAPES } from './kinds';

const inGroup = (grouping: string, schemas: DialSchema[]): DialSchema[] =>
  schemas.map((schema) => ({ grouping, ...schema }));
const share = (name: string): DialSchema => ({ name, dtype: 'number', min: 0, max: 1, step: 0.01 });

const OBJECT = inGroup('object', [
  { name: 'name', dtype: 'string' },
  { name: 'position', dtype: 'vector3', step: 0.1, value: [0, 0, 0] },
  { name: 'rotation', dtype: 'euler-rad', format: 'deg', value: [0, 0, 0] },
  { name: 'scale', dtype: 'vector3', step: 0.1, value: [1, 1, 1] },
  { name: 'visible', dtype: 'boolean', value: true },
]);
const MATERIAL = inGroup('material', [
  { name: 'color', dtype: 'color' },
  share('roughness'),
  share('metalness'),
]);
const LIGHT = inGroup('light', [
  { name: 'color', dtype: 'color' },
  { name: 'intensity', dtype: 'number', min: 0, step: 0.1 },
  { name: 'castShadow', label: 'Shadow', dtype: 'boolean' },
]);
const SPOT = inGroup('light', [{ name: 'angle', dtype: 'number-rad', format: 'deg', min: 0.02, max: 1.5 }]);

/** One panel for the selected node, its geometry and its material. */
@Component({
  selector: 'app-properties',
  imports: [DialPanel],
  template: `
    @if (editor.object() && editor.node(); as node) {
      <dial-panel
        labelLayout="left"
        [schemas]="schemas()"
        [groups]="groups"
        [value]="values()"
        [shortcuts]="false"
        [disabled]="editor.link.readOnly()"
        (edited)="edit(node, $event)"
        (gestureEnd)="editor.commit('Changed ' + editor.object()?.name)"
      />
    } @else {
      <p class="hint">Select something to see its properties.</p>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Properties {
  protected readonly editor = inject(Editor);
  protected readonly groups = [{ name: 'object', groupOrder: 0 }];

  private readonly geometry = this.childOf(/Geometry$/);
  private readonly material = this.childOf(/Material$/);
  private readonly tags = computed(() =>
    [this.editor.node(), this.geometry(), this.material()].map((node) => node?.tag).join(),
  );
  private readonly args = computed(() => [this.geometry()?.['args'] ?? []].flat());

  protected readonly schemas = computed(() => {
    const [tag, geometry, material] = this.tags().split(',');
    const sizes = Object.entries(SHAPES).find(([name]) => geometry === `${name}Geometry`)?.[1].sizes ?? [];
    return [
      ...OBJECT,
      ...inGroup(
        'geometry',
        sizes.map((label, index) => ({ name: `${index}`, label, dtype: 'number', min: 0, step: 0.05 })),
      ),
      ...(material ? MATERIAL : tag.endsWith('Light') ? LIGHT : []),
      ...(tag === 'SpotLight' ? SPOT : []),
    ];
  });
  protected readonly values = computed(() => {
    const { color, roughness, metalness } = this.material() ?? this.editor.node() ?? ({} as SceneNode);
    return { ...this.editor.node(), color, roughness, metalness, ...this.args() };
  });

  protected edit(node: SceneNode, { name, value }: DialEdit): void {
    const [geometry, material] = [this.geometry(), this.material()];
    // Only the item that has changed is set, so that it merges with a peer's change to another.
    if (geometry && /^\d$/.test(name)) {
      const index = Number(name);
      const initial = Array<number>(index).fill(1);
      this.editor.edit({ otype: 'array.setItem', key: geometry.key, path: 'args', index, value, initial });
    } else if (Array.isArray(value)) {
      this.editor.setAxes(node.key, name, value);
    } else {
      const { key } = material && MATERIAL.some((schema) => schema.name === name) ? material : node;
      this.editor.edit({
        otype: `${name === 'color' ? name : typeof value}.set`,
        key,
        path: name,
        value,
      } as Operation);
    }
  }

  private childOf(tag: RegExp): Signal<SceneNode | undefined> {
    const { node, store } = this.editor;
    const children = computed(() => (node()?.tag === 'Mesh' ? node()?.children : undefined));
    return injectNode(computed(() => children()?.find((key) => tag.test(store.getNode(key)?.tag ?? ''))));
  }
}
