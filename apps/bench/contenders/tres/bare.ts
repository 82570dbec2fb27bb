import { createApp } from 'vue';
import { ROOT } from '../page/root';
import Bare from './bare.vue';

createApp(Bare).mount(ROOT);
