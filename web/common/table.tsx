import type { ComponentChildren } from "preact";

interface Props<Row> {
  label: string;
  rows: readonly Row[];
  /** Each column's heading, and what it shows of a row. */
  columns: Record<string, (row: Row) => ComponentChildren>;
  whenEmpty?: string;
}

export function Table<Row>({ label, rows, columns, whenEmpty }: Props<Row>) {
  if (rows.length === 0) return whenEmpty ? <p class="muted">{whenEmpty}</p> : null;
  return (
    <table aria-label={label}>
      <thead>
        <tr>
          {Object.keys(columns).map((heading) => (
            <th scope="col">{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr>
            {Object.values(columns).map((cell) => (
              <td>{cell(row)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
