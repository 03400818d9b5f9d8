import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempDisposableSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { startRuntime } from "../launcher/local-runtime.ts";
import { inProject } from "../launcher/project-root.ts";

const SUITE = inProject("node_modules/@modelcontextprotocol/conformance/dist/index.js");
const BASELINE_2025 = inProject("tools/conformance/expected-failures-2025-11-25.yml");

/** The scenarios that call no fixture by name, which the product's own endpoint must pass too. */
const IN_BOTH_ERAS = ["tools-list", "resources-list", "prompts-list", "dns-rebinding-protection"];
const WITHOUT_FIXTURES = {
  "2025-11-25": [...IN_BOTH_ERAS, "server-initialize", "ping"],
  "2026-07-28": [
    ...IN_BOTH_ERAS,
    "caching",
    "sep-2164-resource-not-found",
    "input-required-result-unsupported-methods",
  ],
};

/** Prints one line, and the suite's whole report if it fails or `--verbose` is given. */
async function check(label: string, url: URL, options: string[]): Promise<void> {
  const suite = spawn(process.execPath, [SUITE, "server", "--url", url.href, ...options], { cwd: state.path });
  const [out, err, [code]] = await Promise.all([text(suite.stdout), text(suite.stderr), once(suite, "close")]);
  if (code !== 0 || process.argv.includes("--verbose")) console.log(out + err);
  console.log(`${code === 0 ? "ok    " : "FAILED"} ${label}`);
  if (code !== 0) process.exitCode = 1;
}

using state = mkdtempDisposableSync(join(tmpdir(), "tremont-"));
const { miniflare } = await startRuntime({
  stateDir: state.path,
  entry: inProject("test/conformance/worker.ts"),
  variables: { LOCAL_RUN: "true", RATE_LIMIT: "off" },
  onLog: console.log,
});
try {
  const fixtures = new URL("/fixtures/mcp", await miniflare.ready);
  await check("2026-07-28 fixtures: every required scenario", fixtures, ["--requirements", "2026-07-28"]);
  await check("2025-11-25 fixtures: every required scenario but the expected failures", fixtures, [
    ...["--requirements", "2025-11-25"],
    ...["--expected-failures", BASELINE_2025],
  ]);
  for (const [revision, scenarios] of Object.entries(WITHOUT_FIXTURES)) {
    for (const scenario of scenarios) {
      await check(`${revision} /mcp: ${scenario}`, new URL("/mcp", fixtures), [
        "--scenario",
        scenario,
        "--spec-version",
        revision,
      ]);
    }
  }
} finally {
  await miniflare.dispose();
}
