import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { launch } from "../../launcher/launch.ts";
import { parseStartOptions } from "../../launcher/options.ts";

/** The demo with empty storage, for the length of an `await using`. */
export async function scratchProduct() {
  const state = mkdtempSync(join(tmpdir(), "tremont-bench-"));
  const options = parseStartOptions(["--port", "0", "--state", state], { RATE_LIMIT: "off" });
  const { url, operatorToken, stop } = await launch(options, { onLog: () => {} });
  const headers = { authorization: `Bearer ${operatorToken}` };
  return {
    operator: (path: string, init?: RequestInit) =>
      fetch(new URL(path, url), { ...init, headers, duplex: "half", redirect: "error" }),
    async [Symbol.asyncDispose]() {
      await stop();
      rmSync(state, { recursive: true, force: true });
    },
  };
}
