import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  type DoCheck,
  inject,
  Input,
  TemplateRef,
  ViewContainerRef,
} from '@angular/core';
import { ngtInternal } from 'ngt3d/renderer';
import { haveSameItems } from '../same-items';

/** Tells the renderer when change detection has reached its place among the views of a container. */
@Component({
  selector: 'ngt-check-marker',
  template: '',
  // eslint-disable-next-line @angular-eslint/prefer-on-push-component-change-detection -- It must see every check.
  changeDetection: ChangeDetectionStrategy.Default,
})
class CheckMarker implements DoCheck {
  reached: (() => void) | undefined;

  ngDoCheck(): void {
    this.reached?.();
  }
}

/**
 * Gives constructor arguments to an element: `<ngt-box-geometry *args="[2, 1, 1]" />`. When one of them
 * changes, the element is made again. `null` and `[null]` render nothing.
 */
@Directive({ selector: 'ng-template[args]' })
export class NgtArgs {
  private readonly container = inject(ViewContainerRef);
  private readonly template = inject(TemplateRef);
  private current: readonly unknown[] | null = null;
  private primitive: ngtInternal.PrimitiveHandle | null = null;

  // A setter, because a signal input would need an effect for every element of a long list.
  @Input()
  set args(value: readonly unknown[] | null | undefined) {
    if (value !== null && value !== undefined && !Array.isArray(value)) {
      throw new TypeError('ngt3d: *args takes an array of constructor arguments, as in *args="[2, 1, 1]".');
    }
    const args = !value || (value.length === 1 && value[0] === null) ? null : value;
    if (args && this.current && haveSameItems(args, this.current)) return;
    this.clear();
    this.current = args && copyOf(args);
    if (args) this.create(args);
  }

  private clear(): void {
    if (!this.current) return;
    // One at a time, because the renderer must be told before each step which primitive is meant.
    for (let index = this.container.length - 1; index >= 0; index--) {
      this.primitive?.focus();
      const view = this.container.detach(index);
      this.primitive?.focus();
      view?.destroy();
    }
    this.primitive?.blur();
    this.primitive = null;
  }

  private create(args: readonly unknown[]): void {
    const anchor: Node = this.template.elementRef.nativeElement;
    ngtInternal.withArgs({ args, anchor }, () => this.container.createEmbeddedView(this.template));
    this.primitive = ngtInternal.claimPrimitive(anchor, (handle) => {
      this.container.createComponent(CheckMarker, { index: 0 }).instance.reached = handle.focus;
      this.container.createComponent(CheckMarker).instance.reached = handle.blur;
    });
  }
}

let latestCopy: readonly unknown[] = [];

/** The rows of a list mostly have the same numbers, and then share one copy. */
function copyOf(args: readonly unknown[]): readonly unknown[] {
  if (args.some((item) => Object(item) === item)) return [...args];
  return haveSameItems(args, latestCopy) ? latestCopy : (latestCopy = [...args]);
}
