import type { NgtInjectedRef } from '../directives/ref';
import type { NgtPointerEventMap } from '../pointer/types';
import type { NgtLifecycleEventMap } from '../types/elements';
import type { NgtConstructorRepresentation, Overwrite } from '../types/values';
import type { NgtThreeElement } from '../types/elements';

/** @deprecated Use `NgtInjectedRef`. */
export type InjectedRef<T> = NgtInjectedRef<T>;

/** @deprecated Use `Overwrite`. */
export type NgtOverwrite<T, Changes> = Overwrite<T, Changes>;

/** @deprecated Use `NgtThreeElement`. */
export type NgtNodeElement<Class extends NgtConstructorRepresentation> = NgtThreeElement<Class>;

/** @deprecated The events of an element's life. Use `NgtElementEventHandlers`. */
export type NgtNodeEventMap<T> = NgtLifecycleEventMap<T>;

/** @deprecated All events of an object's element. Use `NgtEventHandlers` and `NgtElementEventHandlers`. */
export type NgtAllObject3DEventsMap<T> = NgtPointerEventMap & NgtLifecycleEventMap<T>;
