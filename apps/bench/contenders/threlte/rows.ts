import { mount } from 'svelte';
import { ROOT } from '../page/root';
import Rows from './rows.svelte';

mount(Rows, { target: ROOT });
