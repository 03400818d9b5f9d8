export const MAP = { width: 320, height: 210, margin: 28 };

const METERS_PER_DEGREE = 111_320;
const LABEL = { characterWidth: 6.4, height: 14, gap: 8, maxLength: 24 };
const SCALES_METERS = [100, 200, 500, 1000, 2000, 5000, 10_000, 20_000];

export interface Located {
  name: string;
  lat: number;
  lon: number;
}

export interface Spot {
  x: number;
  y: number;
}

/** Fits the points in the map, north up. Over a city the earth is flat enough for one scale factor. */
export function projection(points: Located[]) {
  const range = (values: number[]) => {
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { middle: (low + high) / 2, size: Math.max(high - low, 0.002) };
  };
  const lat = range(points.map((point) => point.lat));
  const lon = range(points.map((point) => point.lon));
  const squeeze = Math.cos((lat.middle * Math.PI) / 180);
  const { width, height, margin } = MAP;
  const pixelsPerDegree = Math.min((width - 2 * margin) / (lon.size * squeeze), (height - 2 * margin) / lat.size);
  const pixelsFor = (meters: number) => (meters / METERS_PER_DEGREE) * pixelsPerDegree;
  const meters = SCALES_METERS.findLast((scale) => pixelsFor(scale) <= width / 4) ?? 100;
  return {
    scale: { pixels: pixelsFor(meters), text: meters < 1000 ? `${meters} m` : `${meters / 1000} km` },
    place: (point: Located): Spot => ({
      x: width / 2 + (point.lon - lon.middle) * squeeze * pixelsPerDegree,
      y: height / 2 - (point.lat - lat.middle) * pixelsPerDegree,
    }),
  };
}

/** Puts each name where it covers least of the route. One that fits nowhere is left out: earlier names come first. */
export function placeLabels(named: (Spot & { name: string })[], route: Spot[]): (Spot & { text: string })[] {
  const { gap, height, maxLength } = LABEL;
  const placed: (Spot & { text: string; width: number })[] = [];
  for (const { name, x, y } of named) {
    const text = name.length > maxLength ? `${name.slice(0, maxLength - 1)}…` : name;
    const width = text.length * LABEL.characterWidth;
    const centred = Math.min(Math.max(x - width / 2, 4), MAP.width - width - 4);
    const covered = (box: Spot) =>
      route.filter((spot) => spot.x > box.x && spot.x < box.x + width && spot.y < box.y + 4 && spot.y > box.y - height)
        .length;
    const [best] = [
      { x: x + gap, y: y + 4 },
      { x: x - gap - width, y: y + 4 },
      { x: centred, y: y - gap - 2 },
      { x: centred, y: y + gap + 10 },
    ]
      .filter((box) => box.x >= 2 && box.x + width <= MAP.width - 2)
      .filter((box) =>
        placed.every(
          (other) => Math.abs(other.y - box.y) >= height || box.x > other.x + other.width || other.x > box.x + width,
        ),
      )
      .sort((a, b) => covered(a) - covered(b));
    if (best) placed.push({ ...best, text, width });
  }
  return placed;
}
