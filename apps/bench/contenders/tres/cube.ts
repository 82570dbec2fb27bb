import { createApp } from 'vue';
import { ROOT } from '../page/root';
import Cube from './cube.vue';

createApp(Cube).mount(ROOT);
