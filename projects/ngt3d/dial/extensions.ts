import { inject, InjectionToken, type Provider, type Type } from '@angular/core';
import type { IconNode } from 'lucide';
import type { DialControl } from './controls/control';
import { own } from './values/equal';

/** The component for a dtype. */
export type ControlType = Type<DialControl<unknown>>;

/** What an injector adds to the panels below it. */
export interface Extension {
  icon?(name: string): IconNode | undefined;
  control?(dtype: string): ControlType | undefined;
}

const EXTENSIONS = /* @__PURE__ */ new InjectionToken<Extension[]>('dial extensions');

/** Asks the extensions in turn, the last one first. */
export function combine(extensions: () => readonly Extension[]): Required<Extension> {
  return {
    icon: (name) =>
      extensions().reduceRight<IconNode | undefined>((found, one) => found ?? one.icon?.(name), undefined),
    control: (dtype) =>
      extensions().reduceRight<ControlType | undefined>(
        (found, one) => found ?? one.control?.(dtype),
        undefined,
      ),
  };
}

export function injectExtensions(skipSelf = false): Required<Extension> {
  const extensions = inject(EXTENSIONS, { optional: true, skipSelf }) ?? [];
  return combine(() => extensions);
}

/** Adds to what the injectors above provide, which a plain multi provider would hide. */
export function provideExtension(create: () => Extension): Provider {
  const useFactory = (): Extension => {
    const chain = [injectExtensions(true), create()];
    return combine(() => chain);
  };
  return { provide: EXTENSIONS, multi: true, useFactory };
}

/** Makes Lucide icons available to schemas, as in `provideDialIcons({ Sun })`. No others are bundled. */
export function provideDialIcons(icons: Readonly<Record<string, IconNode>>): Provider {
  const keyOf = (name: string): string => name.replace(/[\s_-]/g, '').toLowerCase();
  const byKey = new Map(Object.entries(icons).map(([name, icon]) => [keyOf(name), icon]));
  return provideExtension(() => ({ icon: (name) => byKey.get(keyOf(name)) }));
}

/** Registers components that extend `DialControl`, by dtype. One of a built-in dtype replaces that control. */
export function provideDialControls(
  controls: Readonly<Record<string, Type<Pick<DialControl, 'caption'>>>>,
): Provider {
  return provideExtension(() => ({ control: (dtype) => own(controls, dtype) as ControlType | undefined }));
}
