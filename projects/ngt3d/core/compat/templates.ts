import { NgForOf } from '@angular/common';
import { Directive, Input, type OnDestroy, Pipe, type PipeTransform, signal, untracked } from '@angular/core';
import { from, isObservable, type Observable, type Subscription } from 'rxjs';

/** @deprecated The latest value of an observable or a promise. Use `toSignal`, or the `async` pipe. */
@Pipe({ name: 'ngtPush', pure: false })
export class NgtPush implements PipeTransform, OnDestroy {
  private readonly latest = signal<unknown>(undefined);
  private source: unknown;
  private subscription: Subscription | undefined;

  transform<T>(source: Observable<T> | PromiseLike<T> | T, fallback: T = null as T): T {
    if (source !== this.source) untracked(() => this.follow(source));
    return (this.latest() as T | undefined) ?? fallback;
  }

  ngOnDestroy(): void {
    this.subscription?.unsubscribe();
  }

  private follow(source: unknown): void {
    this.subscription?.unsubscribe();
    this.source = source;
    const isAsync =
      isObservable(source) || typeof (source as PromiseLike<unknown> | null)?.then === 'function';
    this.latest.set(isAsync ? undefined : source);
    this.subscription = isAsync
      ? from(source as Observable<unknown>).subscribe((value) => this.latest.set(value))
      : undefined;
  }
}

/** @deprecated `*ngFor="let i; repeat: n"` counts from 0 to n - 1. Use `@for`. */
@Directive({ selector: 'ng-template[ngFor][ngForRepeat]' })
export class NgtRepeat extends NgForOf<number> {
  @Input() set ngForRepeat(count: number | number[]) {
    this.ngForOf = Array.isArray(count) ? count : Array.from({ length: count }, (_, index) => index);
  }
}
