import { Pane } from 'tweakpane';
import { enter, initialValues, NAMES, RANGE } from './page';

const values = initialValues();
const pane = new Pane();
for (const name of NAMES) pane.addBinding(values, name, RANGE);
enter('.tp-lblv', () => values);
