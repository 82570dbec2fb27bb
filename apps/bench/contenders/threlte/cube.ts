import { mount } from 'svelte';
import { ROOT } from '../page/root';
import Cube from './cube.svelte';

mount(Cube, { target: ROOT });
