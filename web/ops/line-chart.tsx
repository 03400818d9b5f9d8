const BOX = { width: 340, height: 150, left: 34, right: 10, top: 8, bottom: 20 };
const COLORS = ["var(--accent)", "#d97706", "var(--good)", "#a855f7", "var(--bad)"];

export interface Series {
  name: string;
  points: [x: number, y: number][];
}

interface Props {
  label: string;
  series: Series[];
  /** Drawn dashed: where a perfect series would lie. */
  ideal?: Series["points"];
  formatX(x: number): string;
  formatY(y: number): string;
}

/** A few series on one pair of axes, the y axis from zero. */
export function LineChart({ label, series, ideal = [], formatX, formatY }: Props) {
  const all = [...ideal, ...series.flatMap(({ points }) => points)];
  const [minX, maxX] = [Math.min(...all.map(([x]) => x)), Math.max(...all.map(([x]) => x))];
  const maxY = Math.max(...all.map(([, y]) => y)) || 1;
  const { width, height, left, right, top, bottom } = BOX;
  const atX = (x: number) => left + (maxX > minX ? (x - minX) / (maxX - minX) : 0.5) * (width - left - right);
  const atY = (y: number) => top + (1 - y / maxY) * (height - top - bottom);
  const path = (points: Series["points"]) => points.map(([x, y]) => `${atX(x)},${atY(y)}`).join(" ");
  const color = (index: number) => ({ color: COLORS[index % COLORS.length] });
  return (
    <figure class="line-chart">
      <figcaption class="muted">{label}</figcaption>
      <svg viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
        {[0, maxY / 2, maxY].map((y) => (
          <g transform={`translate(${left} ${atY(y)})`}>
            <line x2={width - left - right} />
            <text x={-4} y={3} text-anchor="end">
              {formatY(y)}
            </text>
          </g>
        ))}
        {[...new Set([minX, maxX])].map((x) => (
          <text x={atX(x)} y={height - 5} text-anchor={x === maxX ? "end" : "start"}>
            {formatX(x)}
          </text>
        ))}
        <polyline class="ideal" points={path(ideal)} />
        {series.map(({ points }, index) => (
          <g style={color(index)}>
            <polyline points={path(points)} />
            {points.map(([x, y]) => (
              <circle cx={atX(x)} cy={atY(y)} r={2.5} />
            ))}
          </g>
        ))}
      </svg>
      <p class="row muted">
        {series.map(({ name }, index) => (
          <span>
            <i style={color(index)} /> {name}
          </span>
        ))}
      </p>
    </figure>
  );
}
