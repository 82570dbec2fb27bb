import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  untracked,
  viewChild,
  ViewContainerRef,
} from '@angular/core';
import { ɵpointOutlet, type ɵSceneRoot } from 'ngt3d/renderer';

/** Holds views whose elements go to an object of its choosing, wherever it stands itself. */
@Component({
  selector: 'ngt-outlet',
  template: '<ng-template #container />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Outlet {
  readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly container = viewChild.required('container', { read: ViewContainerRef });

  /** With `follows`, the elements join the canvas or portal that `destination` is in, if that is known. */
  point(destination: object | null, root: ɵSceneRoot, follows = false): void {
    untracked(() => ɵpointOutlet(this.host, destination, root, follows));
  }
}
