import { enter, initialValues } from './page';

document.body.appendChild(document.createElement('output')).append('No panel');
enter('output', initialValues);
