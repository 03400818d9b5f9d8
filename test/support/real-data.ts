import { existsSync } from "node:fs";
import { resolve } from "node:path";

/** A path in the folder of recorded data. A missing folder fails the test: skipping would hide it. */
export function realData(...path) {
  const folder = process.env.TREMONT_REAL_DATA;
  if (!folder || !existsSync(folder)) throw new Error("Set TREMONT_REAL_DATA to the folder of recorded data.");
  return resolve(folder, ...path);
}
