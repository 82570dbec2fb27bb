import {
  DestroyRef,
  Directive,
  ElementRef,
  ErrorHandler,
  HostAttributeToken,
  inject,
  input,
  NgZone,
  type OnChanges,
  output,
  Renderer2,
  type SimpleChanges,
  untracked,
} from '@angular/core';
import { hasListener, injectStore, type NgtNullish } from 'ngt3d';
import { afterTemplates, describeElement, objectsOf } from 'ngt3d/kit';
import { adviceFor, warn } from './advice';
import { Mover } from './mover';
import type { NgtMotionValues, NgtTransitionOptions } from './paths';
import { NO_PLAN, Plan } from './plan';
import { quoted } from './quoted';

/** Lets the bindings of an element or part glide to each new value, and lets it be seen to come and go. */
@Directive({ selector: '[transition]:not(ng-template), [enter]:not(ng-template), [leave]:not(ng-template)' })
export class NgtTransition implements OnChanges {
  /** Which bindings glide, and how. The bare attribute gives them all a spring. */
  readonly transition = input<NgtNullish<NgtTransitionOptions | boolean | '' | 'true' | 'false'>>();
  /** The values that it starts from, when it is made. */
  readonly enter = input<NgtNullish<NgtMotionValues>>();
  /** The values that it goes to, when it is destroyed. It stays in the scene until it has them. */
  readonly leave = input<NgtNullish<NgtMotionValues>>();
  /** All that was changed, or that entered, has arrived. */
  readonly settled = output<void>();

  private readonly element = inject<ElementRef<object>>(ElementRef).nativeElement;
  private readonly zone = inject(NgZone);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly store = injectStore({ optional: true });
  private mover: Mover | undefined;

  constructor() {
    // Angular has also given these to the renderer, which would warn that nobody has taken them.
    for (const name of ['transition', 'enter', 'leave']) {
      if (inject(new HostAttributeToken(name), { optional: true }) !== null)
        inject(Renderer2).removeAttribute(this.element, name);
    }
    inject(DestroyRef).onDestroy(() => this.mover?.destroy());
  }

  /** The selector also matches an output of the same name, so nothing begins before an input has a value. */
  ngOnChanges(changes: SimpleChanges): void {
    const mover = (this.mover ??= this.createMover());
    if (changes['transition']) mover.plan = this.planFor(this.transition());
    for (const name of ['enter', 'leave'] as const) {
      const pose: unknown = changes[name] && this[name]();
      if (pose !== undefined && pose !== null && !isRecord(pose))
        this.report(`takes a record for ${name}, as in [${name}]="{ scale: 0 }", not ${quoted(pose)}`);
    }
    if (this.leave()) mover.mayLeave();
  }

  private createMover(): Mover {
    const poseOf = (name: 'enter' | 'leave'): object | null => {
      const pose = untracked(this[name]);
      return isRecord(pose) ? pose : null;
    };
    const mover = new Mover(this.element, {
      store: this.store,
      enter: () => poseOf('enter'),
      leave: () => poseOf('leave'),
      noteSettled: () => hasListener(this.settled) && this.zone.run(() => this.settled.emit()),
      report: (problem) => this.report(problem),
    });
    afterTemplates(() => {
      if (ngDevMode && !mover.isDestroyed) this.advise(mover.plan, poseOf('enter'), poseOf('leave'));
      mover.begin();
    });
    return mover;
  }

  private planFor(transition: unknown): Plan {
    try {
      return Plan.of(transition);
    } catch (error) {
      this.report(`has a bad transition: ${(error as Error).message}`);
      return NO_PLAN;
    }
  }

  private advise(plan: Plan, enter: object | null, leave: object | null): void {
    for (const advice of adviceFor(objectsOf(this.element), plan, { enter, leave }))
      warn(`ngt3d: ${this.where()} ${advice}`);
  }

  private report(problem: string): void {
    untracked(() => this.errorHandler.handleError(new Error(`ngt3d: ${this.where()} ${problem}.`)));
  }

  private where(): string {
    const { localName } = this.element as Partial<Element>;
    if (localName) return `<${localName}>`;
    const { tag, component } = describeElement(this.element);
    return component ? `<${tag}> in ${component}` : `<${tag}>`;
  }
}

function isRecord(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** What a component imports for `transition`, `enter`, `leave` and `(settled)`. */
export const NGT_MOTION: [typeof NgtTransition] = [NgtTransition];
