import { createApp } from 'vue';
import { ROOT } from '../page/root';
import Rows from './rows.vue';

createApp(Rows).mount(ROOT);
