export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** A node's disc on screen, and the width of its label. */
export interface Anchor {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  readonly width: number;
}

export const LABEL_HEIGHT = 14;
const GAP = 3;

export function boxOf({ x, y, radius }: Omit<Anchor, 'width'>): Box {
  return { left: x - radius, top: y - radius, width: 2 * radius, height: 2 * radius };
}

export function overlap(first: Box, second: Box): boolean {
  return (
    first.left < second.left + second.width &&
    second.left < first.left + first.width &&
    first.top < second.top + second.height &&
    second.top < first.top + first.height
  );
}

/**
 * Gives each anchor in turn the first free side of its disc, or none. A label covers no other label and no other
 * anchor, and stays inside the picture.
 */
export function placeLabels(
  anchors: Anchor[],
  picture: { width: number; height: number },
  taken: Box[] = [],
): (Box | undefined)[] {
  const blocked = [...taken, ...anchors.map(boxOf)];
  const isFree = (box: Box): boolean =>
    Math.min(box.left, box.top, picture.width - box.left - box.width, picture.height - box.top - box.height) >= 0 &&
    !blocked.some((other) => overlap(box, other));
  return anchors.map(({ x, y, radius, width }) => {
    const reach = radius + GAP;
    const box = [
      [x + reach, y - LABEL_HEIGHT / 2],
      [x - reach - width, y - LABEL_HEIGHT / 2],
      [x - width / 2, y - reach - LABEL_HEIGHT],
      [x - width / 2, y + reach],
    ]
      .map(([left, top]) => ({ left, top, width, height: LABEL_HEIGHT }))
      .find(isFree);
    if (box) blocked.push({ ...box, left: box.left - GAP, width: width + 2 * GAP });
    return box;
  });
}
