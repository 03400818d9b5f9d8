#!/usr/bin/env node
// The installed `tremont` command. It must start on Node 20, so it is plain JavaScript.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import module from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const require = module.createRequire(import.meta.url);

if (process.env.npm_command === "exec") endWithParent();

if (Number.parseInt(process.versions.node, 10) >= 24) {
  loadTypeScriptAnywhere();
  await import("./cli.ts");
} else {
  rerunOnBundledNode();
}

/** npx passes a signal only to its shell, which dies without passing it on. */
function endWithParent() {
  const parent = process.ppid;
  setInterval(() => process.ppid === parent || process.kill(process.pid, "SIGTERM"), 250).unref();
}

/** Node strips types by itself, except under node_modules, which is where an installed Tremont lives. */
function loadTypeScriptAnywhere() {
  const { transformSync } = require("esbuild");
  module.registerHooks({
    load(url, context, next) {
      if (!url.endsWith(".ts") || !url.includes("/node_modules/")) return next(url, context);
      const { code } = transformSync(readFileSync(new URL(url), "utf8"), { loader: "ts" });
      return { format: "module", source: code, shortCircuit: true };
    },
  });
}

function rerunOnBundledNode() {
  const manifest = require.resolve("node/package.json");
  const node = join(dirname(manifest), require(manifest).bin.node);
  const child = spawn(node, [fileURLToPath(import.meta.url), ...process.argv.slice(2)], { stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => child.kill(signal));
  child.on("exit", (code) => process.exit(code ?? 1));
  child.on("error", () => {
    console.error("tremont: its own copy of Node is missing. Use Node 24 or newer, or reinstall with scripts allowed.");
    process.exit(1);
  });
}
