const TIMEOUT_MS = 8000;

/** Reads the JSON API. Nothing on any failure: each caller has a way to show that it does not know. */
export async function readApi<Result>(path: string, query: Record<string, string> = {}): Promise<Result | undefined> {
  try {
    const response = await fetch(`/api/${path}?${new URLSearchParams(query)}`, {
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    return response.ok ? await response.json() : undefined;
  } catch {
    return undefined;
  }
}
