import { globSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, sep } from "node:path";

/** The folders that each folder may import, beside itself. */
const MAY_IMPORT: Record<string, string[]> = {
  workers: ["durable-objects", "shared"],
  "durable-objects": ["shared"],
  shared: [],
  tools: ["shared"],
  web: ["shared"],
};

const PLATFORM_PACKAGE = /^(cloudflare:|@cloudflare\/|(agents|hono|miniflare|wrangler)(\/|$))/;
const IMPORT = /(?:^(?:import|export)\s[^"`;]*?from\s+|^import\s+|\bimport\()"([^"]+)"/gm;

const topFolder = (path: string) => path.split(sep)[0] ?? "";

/** Why each of a file's imports, type imports too, goes the wrong way. */
export function wrongImports(file: string, source: string): string[] {
  const folder = topFolder(file);
  return [...source.matchAll(IMPORT)].flatMap(([, specifier = ""]) => {
    if (specifier.startsWith(".")) {
      const target = topFolder(join(dirname(file), specifier));
      const allowed = target === folder || target === "package.json" || MAY_IMPORT[folder]?.includes(target);
      return allowed ? [] : [`${file}: ${folder}/ may not import ${target}/ ("${specifier}")`];
    }
    const tiesDomain = folder === "shared" && (PLATFORM_PACKAGE.test(specifier) || isBuiltin(specifier));
    return tiesDomain
      ? [`${file}: shared/ must run in both workerd and Node, so it may not import "${specifier}"`]
      : [];
  });
}

if (import.meta.main) {
  const files = globSync(Object.keys(MAY_IMPORT).map((folder) => `${folder}/**/*.{ts,tsx}`));
  const faults = files.flatMap((file) => wrongImports(file, readFileSync(file, "utf8")));
  console.log(faults.join("\n") || `Imports go the right way in all ${files.length} files.`);
  process.exitCode = faults.length > 0 ? 1 : 0;
}
