// Installs Tremont outside the checkout, both ways that users do, and asks the installed demo for a journey.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { inProject } from "../launcher/project-root.ts";

const START_WITHIN_MS = 120_000;
const STOP_WITHIN_MS = 30_000;

// Without the checkout's own Node and commands, which a user would not have.
const PATH = process.env.PATH?.split(delimiter).filter((folder) => !folder.includes("node_modules"));
const env = { ...process.env, PATH: PATH?.join(delimiter) };
const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8" }).trim();

async function checkInstall(folder: string, source: string): Promise<void> {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--loglevel=error", "--prefer-offline", source);

  const npx = spawn("npx", ["--no", "tremont", "start", "--port", "0"], {
    cwd: folder,
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const closed = once(npx, "close");
  try {
    const url = await printedAddress(npx.stdout);
    assert.match(await (await fetch(`${url}/assets/rider.js`)).text(), /Subway status/);
    const answer = run(folder, "npx", "--no", "tremont", "ask", "Fenway Park to Harvard", "--url", url);
    assert.match(answer, /Harvard.*\d:\d\d [AP]M/s);
    console.log(`Installed from ${source}:\n${answer}\n`);
  } finally {
    // Its output closes only when all that it started has ended.
    npx.kill("SIGTERM");
    npx.stdout.resume();
    await Promise.race([
      closed,
      sleep(STOP_WITHIN_MS, null, { ref: false }).then(() => assert.fail("Tremont outlived npx.")),
    ]);
  }
}

async function printedAddress(output: NodeJS.ReadableStream): Promise<string> {
  for await (const line of createInterface({ input: output, signal: AbortSignal.timeout(START_WITHIN_MS) })) {
    const url = /running at (\S+)/.exec(line)?.[1];
    if (url) return url;
  }
  throw new Error("The installed Tremont did not start.");
}

const scratch = mkdtempSync(join(tmpdir(), "tremont-install-"));
try {
  const tarball = run(inProject(), "npm", "pack", "--silent", "--pack-destination", scratch);
  await checkInstall(join(scratch, "from-pack"), join(scratch, tarball));
  await checkInstall(join(scratch, "from-git"), `git+${pathToFileURL(inProject())}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
