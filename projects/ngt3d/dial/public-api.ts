export { DialBooleanInput } from './controls/boolean-input';
export { DialButton } from './controls/button';
export { DialColorInput } from './controls/color-input';
export { DialControl } from './controls/control';
// Angular asks that a host directive be exported. It is not public API.
export { FormLink as ɵDialFormLink } from './controls/form-link';
export { DialMonitor } from './controls/monitor';
export { DialArrayInput, DialInterfaceInput, DialVectorInput } from './controls/nesting';
export { DialNumberInput } from './controls/number-input';
export { DialRow } from './controls/row';
export { DialSelectInput } from './controls/select-input';
export { DialStringInput } from './controls/string-input';
export { provideDialControls, provideDialIcons } from './extensions';
export { DialPanel } from './panel/panel';
export { DialProvider } from './panel/provider';
export { type DialKnob, type DialOptions, type DialSignals, injectDial } from './root/inject-dial';
export { DialRoot } from './root/root';
export { readDialFile } from './schema/dial-file';
export type {
  DialChange,
  DialCondition,
  DialCustomContext,
  DialEdit,
  DialEntry,
  DialFields,
  DialGroup,
  DialLabelPosition,
  DialOption,
  DialSchema,
  DialSettings,
  DialTypeDefinition,
  DialValues,
} from './schema/schema';
export { type DialStorage, provideDialStorage } from './storage/shelf';
