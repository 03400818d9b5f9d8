import { join } from "node:path";

/** A path in the checkout, or in the installed package. */
export function inProject(...path: string[]): string {
  return join(import.meta.dirname, "../..", ...path);
}
