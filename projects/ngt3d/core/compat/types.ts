import type { NgtAttachable, NgtLifecycleEventMap } from '../types/elements';
import type { NgtPointerEventMap } from '../types/events';
import type { NgtConstructorRepresentation, NgtParameters, Overwrite } from '../types/values';
import type { NgtInjectedRef } from './ref';

/** @deprecated Use `NgtInjectedRef`. */
export type InjectedRef<T> = NgtInjectedRef<T>;

/** @deprecated Use `Overwrite`. */
export type NgtOverwrite<T, Changes> = Overwrite<T, Changes>;

/** @deprecated What every element takes, whatever its class. Use `NgtThreeElement`. */
export interface NgtNodeElement<Class extends NgtConstructorRepresentation, T = InstanceType<Class>> {
  attach: NgtAttachable<T>;
  dispose?: (() => void) | null;
  parameters: NgtParameters<T>;
}

/** @deprecated The events of an element's life. Use `NgtElementEventHandlers`. */
export type NgtNodeEventMap<T> = NgtLifecycleEventMap<T>;

/** @deprecated All events of an object's element. Use `NgtEventHandlers` and `NgtElementEventHandlers`. */
export type NgtAllObject3DEventsMap<T> = NgtPointerEventMap & NgtLifecycleEventMap<T>;
