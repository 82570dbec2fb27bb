import { mount } from 'svelte';
import { ROOT } from '../page/root';
import Bare from './bare.svelte';

mount(Bare, { target: ROOT });
