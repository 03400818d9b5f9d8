const BAR_WIDTH = 30;
const MEGABYTE = 1_000_000;

/** Redraws one line on a terminal. In a log it prints a line for each tenth instead. */
export function progressBar(label: string, totalBytes: number, output = process.stderr) {
  let shown = -1;
  return {
    update(doneBytes: number): void {
      const share = totalBytes > 0 ? Math.min(1, doneBytes / totalBytes) : 1;
      const step = Math.floor(share * (output.isTTY ? 100 : 10));
      if (step === shown) return;
      shown = step;
      const bar = "#".repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "-");
      const size = `${(doneBytes / MEGABYTE).toFixed(1)} of ${(totalBytes / MEGABYTE).toFixed(1)} MB`;
      const line = `${label} [${bar}] ${String(Math.floor(share * 100)).padStart(3)}%  ${size}`;
      output.write(output.isTTY ? `\r${line}` : `${line}\n`);
    },
    end(): void {
      if (output.isTTY && shown >= 0) output.write("\n");
    },
  };
}
