import { cp, rm } from "node:fs/promises";
import { inProject } from "./project-root.ts";

/** Writes the pages' files, as the Worker's static assets, to a folder that it replaces. */
export async function buildWeb(outDir: string): Promise<void> {
  await rm(outDir, { recursive: true, force: true });
  await cp(inProject("web/public"), outDir, { recursive: true });
}

if (import.meta.main) await buildWeb(inProject("dist/web"));
