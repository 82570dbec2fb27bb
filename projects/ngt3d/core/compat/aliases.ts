import { objectEvents } from '../helpers/events';
import { injectStore } from '../store/inject-store';
import { getInstanceState } from '../base/instance-state';

/** @deprecated Use `injectStore`. */
export const injectNgtStore: typeof injectStore = injectStore;

/** @deprecated Use `objectEvents`. */
export const injectObjectEvents: typeof objectEvents = objectEvents;

/** @deprecated Use `getInstanceState`. */
export const getLocalState: typeof getInstanceState = getInstanceState;
