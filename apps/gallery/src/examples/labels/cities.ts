import { MathUtils, Quaternion, Vector3 } from 'three';

const EARTH_RADIUS_KM = 6371;

export interface City {
  name: string;
  /** On a globe of radius 1. */
  place: Vector3;
}

export const CITIES = [
  city('Lisbon', 38.7, -9.1),
  city('New York', 40.7, -74),
  city('Rio', -22.9, -43.2),
  city('Lagos', 6.5, 3.4),
  city('Tokyo', 35.7, 139.7),
  city('Sydney', -33.9, 151.2),
];

/** Circles of latitude and longitude, as pairs of points. */
export const GRATICULE = steps(72).flatMap((step) => [
  ...[-60, -30, 0, 30, 60].flatMap((latitude) => [
    placeOf(latitude, step * 5),
    placeOf(latitude, step * 5 + 5),
  ]),
  ...[0, 30, 60, 90, 120, 150].flatMap((longitude) => [
    placeOf(step * 5, longitude),
    placeOf(step * 5 + 5, longitude),
  ]),
]);

/** The great circle between two cities, lifted off the ground in its middle. */
export function routeBetween(from: City, to: City): { points: Vector3[]; top: Vector3; length: string } {
  const angle = from.place.angleTo(to.place);
  const whole = new Quaternion().setFromUnitVectors(from.place, to.place);
  const points = steps(49).map((step) =>
    from.place
      .clone()
      .applyQuaternion(new Quaternion().slerp(whole, step / 48))
      .multiplyScalar(1 + 0.08 * angle * Math.sin((Math.PI * step) / 48)),
  );
  const kilometres = Math.round((angle * EARTH_RADIUS_KM) / 100) * 100;
  return {
    points,
    top: points[24].clone().multiplyScalar(1.08),
    length: `${kilometres.toLocaleString('en')} km`,
  };
}

function city(name: string, latitude: number, longitude: number): City {
  return { name, place: placeOf(latitude, longitude) };
}

function placeOf(latitude: number, longitude: number): Vector3 {
  return new Vector3().setFromSphericalCoords(
    1,
    MathUtils.degToRad(90 - latitude),
    MathUtils.degToRad(longitude),
  );
}

function steps(count: number): number[] {
  return Array.from({ length: count }, (_, step) => step);
}
