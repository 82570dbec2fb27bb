export { damp } from './damp';
