import { readFileSync } from "node:fs";
import { SETTING_NAMES } from "../../shared/runtime/settings.ts";
import type { StartOptions } from "./options.ts";

const SYSTEM_REFERENCE = /"system"\s*:\s*"(\w+)"/g;

/** The part of the environment that the Worker may see: its settings, and secrets that the archive's headers name. */
export function userVariables({
  environment,
  archiveConfigFile,
  checksConfigFile,
}: StartOptions): Record<string, string> {
  const given: typeof environment = {
    ...environment,
    ...(archiveConfigFile && { ARCHIVE_CONFIG: readFileSync(archiveConfigFile, "utf8") }),
    ...(checksConfigFile && { CHECKS_CONFIG: readFileSync(checksConfigFile, "utf8") }),
  };
  const referenced = [...(given.ARCHIVE_CONFIG ?? "").matchAll(SYSTEM_REFERENCE)].map(([, name = ""]) => name);
  const names = [...SETTING_NAMES, ...referenced];
  return Object.fromEntries(names.flatMap((name) => (given[name] ? [[name, given[name]]] : [])));
}
