import { NgTemplateOutlet } from '@angular/common';
import {
  afterRenderEffect,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChild,
  effect,
  ElementRef,
  input,
  model,
  output,
  signal,
  TemplateRef,
  untracked,
  viewChild,
} from '@angular/core';
import { describeElement } from 'ngt3d/kit';
import { type NgtRowAttributes, NgtRowOf, NgtVirtualList } from 'ngt3d/list';
import type { Object3D } from 'three';
import { poll } from '../poll';
import { Moves, type NgtTreeMove, type Side, sideOf } from './moves';
import { TreeModel } from './tree-model';

/** The name that the user has typed for an object. */
export interface NgtTreeRename {
  readonly object: Object3D;
  readonly name: string;
}

let trees = 0;

/** The live tree of a scene, or of any object. An `<ng-template let-object>` inside it gives the end of each row. */
@Component({
  selector: 'ngt-scene-tree',
  imports: [NgTemplateOutlet, NgtRowOf, NgtVirtualList],
  templateUrl: './scene-tree.html',
  styleUrls: ['../theme.css', './scene-tree.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtSceneTree {
  /** The object of the first row. */
  readonly root = input.required<Object3D | null | undefined>();
  /** Setting it unfolds the object's branch, and scrolls to it. */
  readonly selected = model<Object3D | null>(null);
  /** The text of the search field. */
  readonly query = model('');
  /** False leaves an object out, with all that is in it. */
  readonly include = input<(object: Object3D) => boolean>();
  /** The name of the tree, for assistive technology. */
  readonly label = input('Scene');
  /** Lets the user rename and move rows. The tree only asks for that, and changes nothing itself. */
  readonly editable = input(false, { transform: booleanAttribute });

  /** A row was renamed, after F2 or a double click. */
  readonly renamed = output<NgtTreeRename>();
  /** A row was dragged, or moved by Alt and an arrow key. */
  readonly moved = output<NgtTreeMove>();

  protected readonly id = `ngt-tree-${trees++}`;
  protected readonly tree = new TreeModel(this);
  protected readonly objects = computed(() => this.tree.rows().objects);
  protected readonly current = computed(() => this.objects().indexOf(this.selected() as Object3D));
  protected readonly detail = contentChild(TemplateRef);
  protected readonly renaming = signal<Object3D | null>(null);
  protected readonly drop = signal<{ target: Object3D; side: Side } | null>(null);
  protected dragged: Object3D | null = null;

  private readonly list = viewChild.required(NgtVirtualList);
  private readonly listElement = viewChild.required<unknown, ElementRef<HTMLElement>>(NgtVirtualList, {
    read: ElementRef,
  });
  private readonly nameField = viewChild<ElementRef<HTMLInputElement>>('nameField');
  private readonly moves = new Moves(this.root, this.tree.childrenOf);
  /** What the rows in view say. The rows read it, and so are checked only when that changes. */
  private readonly wording = signal('');
  private readonly isSearching = computed(() => !!this.tree.matches());
  private revealedIn: Object3D | null | undefined;

  constructor() {
    effect(() => {
      // The end of a search folds the branches that it had opened.
      void [this.selected(), this.root(), this.isSearching()];
      untracked(() => this.showSelected());
    });
    afterRenderEffect(() => {
      const field = this.nameField()?.nativeElement;
      field?.focus();
      field?.select();
    });
    poll(() => this.refresh());
  }

  /** Reads the scene now, rather than within a quarter of a second. */
  refresh(): void {
    this.tree.refresh();
    if (this.selected()?.parent !== this.revealedIn) this.showSelected();
    const { start, end } = this.list().visibleRange();
    const inView = this.objects().slice(start, end + 1);
    this.wording.set(JSON.stringify(inView.map((one) => [one.name, one.visible, this.tree.isOpen(one)])));
  }

  /** Gives the rows the keyboard focus. */
  focus(): void {
    this.listElement().nativeElement.focus();
  }

  protected readonly keyOf = (object: Object3D): Object3D => object;

  protected readonly attributesOf = (object: Object3D, index: number): NgtRowAttributes => {
    const { levels, positions, siblings } = this.tree.rows();
    return {
      id: `${this.id}-${object.id}`,
      'aria-level': levels[index] + 1,
      'aria-posinset': positions[index] + 1,
      'aria-setsize': siblings[index],
      'aria-expanded': this.describe(object).open,
      'aria-selected': object === this.selected(),
    };
  };

  protected describe(object: Object3D): { name: string; detail: string; hidden: boolean; open?: boolean } {
    this.wording();
    const { name, type, visible } = object;
    const detail = [!visible && 'hidden', name && type, describeElement(object).component]
      .filter(Boolean)
      .join(' · ');
    return { name: name || type, detail, hidden: !visible, open: this.tree.isOpen(object) };
  }

  protected onKey(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || event.ctrlKey || event.metaKey) return;
    const object = this.objects()[this.current()] as Object3D | undefined;
    if (!event.altKey) {
      if (this.steer(event.key, object)) event.preventDefault();
    } else if (object && this.editable() && event.key.startsWith('Arrow')) {
      event.preventDefault();
      this.move(this.moves.byArrow(object, event.key));
    }
  }

  /** From the search field: on to the first object that it found. */
  protected enterRows(event: Event): void {
    event.preventDefault();
    const [first = this.selected() ?? this.objects()[0]] = this.tree.matches() ?? [];
    this.selected.set(first ?? null);
    this.focus();
  }

  protected startRenaming(object: Object3D): void {
    if (this.editable() && object !== this.root()) this.renaming.set(object);
  }

  /** Without a name, it is called off. */
  protected endRenaming(name: string | null, refocus: boolean): void {
    const object = this.renaming();
    this.renaming.set(null);
    if (refocus) this.focus();
    if (object && name !== null && name.trim() !== object.name)
      this.renamed.emit({ object, name: name.trim() });
  }

  protected onDragStart(event: DragEvent, object: Object3D): void {
    this.dragged = object;
    // Firefox starts no drag without data.
    event.dataTransfer?.setData('text/plain', object.name);
  }

  protected onDrag(event: DragEvent, target: Object3D): void {
    const side = target === this.root() ? 'inside' : sideOf(event);
    const move = this.dragged && this.moves.to(this.dragged, side, target);
    this.drop.set(move && event.type !== 'drop' ? { target, side } : null);
    if (move) event.preventDefault();
    if (event.type === 'drop') this.move(move);
  }

  private move(move: NgtTreeMove | null): void {
    if (move) this.moved.emit(move);
  }

  private showSelected(): void {
    const object = this.selected();
    this.revealedIn = object?.parent;
    const index = object ? this.tree.reveal(object) : -1;
    if (index >= 0) this.list().scrollToIndex(index, 'nearest');
  }

  /** Tells whether the key was one of a tree's. */
  private steer(key: string, object: Object3D | undefined): boolean {
    const [index, open] = [this.current(), object && this.tree.isOpen(object)];
    const { start, end } = this.list().visibleRange();
    const last = this.objects().length - 1;
    const rows: Record<string, number | undefined> = {
      ArrowDown: index + 1,
      ArrowUp: index - 1,
      ArrowRight: open ? index + 1 : index,
      ArrowLeft: object?.parent ? this.objects().indexOf(object.parent) : index,
      PageDown: index + end - start,
      PageUp: index - end + start,
      Home: 0,
      End: last,
    };
    const row = rows[key];
    if (object && key === (open ? 'ArrowLeft' : open === false && 'ArrowRight'))
      this.tree.setOpen(object, !open);
    else if (row !== undefined) this.selected.set(this.objects()[Math.max(0, Math.min(last, row))] ?? null);
    else if (object && key === 'F2') this.startRenaming(object);
    else return false;
    return true;
  }
}
