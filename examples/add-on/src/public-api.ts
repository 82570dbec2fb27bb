export { AcmeRoute } from './route';
export { routeReader } from './route-reader';
