import { output } from '@angular/core';
import { TestBed } from '@angular/core/testing';

// `hasListener` falls back on "always" without this field, which would be right but slow, and so go unnoticed.
it("Angular keeps an output's subscribers in its private `listeners`", () => {
  const emitter = TestBed.runInInjectionContext(() => output());
  expect(Object.hasOwn(emitter, 'listeners')).toBe(true);
  const listener = () => undefined;
  const subscription = emitter.subscribe(listener);
  expect((emitter as any).listeners).toEqual([listener]);
  subscription.unsubscribe();
  expect((emitter as any).listeners).toEqual([]);
});
