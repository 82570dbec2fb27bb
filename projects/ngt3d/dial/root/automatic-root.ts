import {
  ApplicationRef,
  type ComponentRef,
  createComponent,
  DOCUMENT,
  EnvironmentInjector,
  inject,
  Injectable,
  type OnDestroy,
} from '@angular/core';
import { afterRenderOf } from '../after-render';
import { DialRegistry } from './registry';
import { DialRoot } from './root';

/** Keeps a `<dial-root>` at the end of the body while no template has one. A server renders none. */
@Injectable({ providedIn: 'root' })
export class AutomaticRoot implements OnDestroy {
  private root?: ComponentRef<DialRoot>;

  constructor() {
    const { roots, schemas } = inject(DialRegistry);
    const environmentInjector = inject(EnvironmentInjector);
    const document = inject(DOCUMENT);
    afterRenderOf(
      () => [roots(), schemas()],
      () => {
        if (roots().some((root) => root !== this.root?.instance)) return this.ngOnDestroy();
        if (this.root || schemas().length === 0) return;
        this.root = createComponent(DialRoot, { environmentInjector });
        document.body.append(this.root.location.nativeElement);
        environmentInjector.get(ApplicationRef).attachView(this.root.hostView);
      },
    );
  }

  ngOnDestroy(): void {
    this.root?.location.nativeElement.remove();
    this.root?.destroy();
    this.root = undefined;
  }
}
