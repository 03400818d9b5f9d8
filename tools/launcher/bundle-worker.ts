import { builtinModules } from "node:module";
import { build, type Plugin } from "esbuild";
import { inProject } from "./project-root.ts";

/** workerd has Node's modules, but only by `import`: a CommonJS `require` of one gets a small bridge. */
const nodeBuiltins: Plugin = {
  name: "node-builtins",
  setup(bundler) {
    const filter = new RegExp(`^(node:.+|${builtinModules.join("|")})$`);
    bundler.onResolve({ filter }, ({ path, kind }) => ({
      path: path.startsWith("node:") ? path : `node:${path}`,
      ...(kind === "require-call" ? { namespace: "required-builtin" } : { external: true }),
    }));
    bundler.onLoad({ filter: /./, namespace: "required-builtin" }, ({ path }) => ({
      contents: `import builtin from "${path}"; module.exports = builtin;`,
    }));
  },
};

/** Bundles a Worker in memory, with wrangler's resolution rules, in a fraction of the time of its dry run. */
export async function bundleWorker(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    absWorkingDir: inProject(),
    bundle: true,
    write: false,
    format: "esm",
    target: "es2024",
    conditions: ["workerd", "worker", "browser"],
    external: ["cloudflare:*"],
    plugins: [nodeBuiltins],
    logLevel: "error",
  });
  return outputFiles.map((file) => file.text).join("");
}
