import { join } from "node:path";
import { convertV4MiniflareOptions, Miniflare, type V4WorkerOptions } from "miniflare";
import { unstable_getMiniflareWorkerOptions, unstable_readConfig } from "wrangler";
import { buildWeb } from "./build-web.ts";
import { bundleWorker } from "./bundle-worker.ts";
import { LOOPBACK } from "./hold-port.ts";
import { applyMigrations } from "./migrations.ts";
import { inProject } from "./project-root.ts";
import { keepWranglerOffline } from "./wrangler-environment.ts";

export interface RuntimeOptions {
  stateDir: string;
  variables: Record<string, string>;
  onLog(line: string): void;
  /** Another entry than wrangler.toml's, for a Worker that wraps ours in a test or benchmark. */
  entry?: string;
  inspectorPort?: number;
}

export type LocalRuntime = Awaited<ReturnType<typeof startRuntime>>;

/** Runs the Worker of wrangler.toml in workerd, migrated, on a private port until `listenOn` gives it the public one. */
export async function startRuntime({ stateDir, variables, onLog, entry, inspectorPort }: RuntimeOptions) {
  keepWranglerOffline();
  const config = unstable_readConfig({ config: inProject("wrangler.toml") });
  const directory = join(stateDir, "web-assets");
  const [contents] = await Promise.all([bundleWorker(entry ?? String(config.main)), buildWeb(directory)]);
  const { workerOptions } = unstable_getMiniflareWorkerOptions(config, undefined, {
    overrides: { assets: { directory } },
  });
  const { modulesRules: _unused, ...bound } = workerOptions;
  const worker = {
    ...bound,
    // Durable Objects are stored under this name.
    name: config.name,
    modules: [{ type: "ESModule", path: "worker.js", contents }],
  };
  const optionsFor = (port: number, overrides = {}) =>
    convertV4MiniflareOptions({
      host: LOOPBACK,
      port,
      inspectorPort,
      cf: false,
      resourcePersistencePath: join(stateDir, "v3"),
      unsafeTriggerHandlers: true,
      logRequests: false,
      handleStructuredLogs: ({ message }) => onLog(message),
      workers: [
        { ...worker, bindings: { ...(bound.bindings as object), ...variables, ...overrides } } as V4WorkerOptions,
      ],
    });

  // Changing the port restarts workerd, so a stream that an overdue alarm reopened would lose what was on its way.
  const miniflare = new Miniflare(optionsFor(0, { EVENT_MODES: "off" }));
  try {
    await applyMigrations(await miniflare.getD1Database("DB"));
  } catch (error) {
    await miniflare.dispose();
    throw error;
  }
  const call = async (path: string, init?: RequestInit) => fetch(new URL(path, await miniflare.ready), init);
  return {
    miniflare,
    crons: config.triggers.crons ?? [],
    call,
    listenOn: (port: number) => miniflare.setOptions(optionsFor(port)),
    /** Resolves when the trigger's jobs have finished. */
    async fireCron(cron: string): Promise<void> {
      await (await call(`/cdn-cgi/local/scheduled?${new URLSearchParams({ cron })}`)).text();
    },
  };
}
