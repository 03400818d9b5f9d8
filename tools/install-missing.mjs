// Runs before `npm start` and `npm test`, on the host's own Node, so that a fresh clone needs no other step.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("../", import.meta.url);
const readJson = (path) => JSON.parse(readFileSync(new URL(path, root), "utf8"));

function isInstalled([name, wanted]) {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(new URL(manifest, root)) && readJson(manifest).version === wanted.split("@").at(-1);
}

const { dependencies, devDependencies } = readJson("package.json");
if (!Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.log("Installing dependencies…");
  const { status } = spawnSync("npm ci --include=dev --loglevel=error", { cwd: root, shell: true, stdio: "inherit" });
  process.exit(status ?? 1);
}
