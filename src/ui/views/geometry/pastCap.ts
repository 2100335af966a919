import type { Point } from '../../../engine/geometry/field';

/** The corners of the part of a picture that lies past a cap on one axis. */
export function pastCap(cap: number, axis: number, corner: Point): Point[] {
  return axis === 0
    ? [[cap, 0], [cap, corner[1]], corner, [corner[0], 0]]
    : [[0, cap], [corner[0], cap], corner, [0, corner[1]]];
}
