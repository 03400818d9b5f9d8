import type { ArchiveFile } from "./file.ts";
import { LIMITS } from "./limits.ts";
import { contentOf } from "./spool.ts";

/** A Durable Object's synchronous storage. Writes with no `await` between them commit together. */
export interface KeyValueStore {
  get<Value>(key: string): Value | undefined;
  put(key: string, value: unknown): void;
  delete(key: string): unknown;
}

interface Queue {
  version: 1;
  first: number;
  next: number;
  bytes: number;
}

interface Entry extends Omit<ArchiveFile, "content"> {
  size: number;
}

/** A stored value holds at most 2 MB. */
const CHUNK_BYTES = 1024 * 1024;

/** Polled files that R2 would not take, oldest first. By the next poll, the source may no longer have them. */
export class Backlog {
  readonly #store: KeyValueStore;

  constructor(store: KeyValueStore) {
    this.#store = store;
  }

  get length(): number {
    return this.#queue.next - this.#queue.first;
  }

  /** False if there is no room, or the file is too large to be held in memory. */
  add({ content, ...about }: ArchiveFile): boolean {
    if (!content.bytes || this.#queue.bytes + content.size > LIMITS.backlogBytes) return false;
    const queue = this.#queue;
    for (const [key, start] of chunksOf(queue.next, content.size))
      this.#store.put(key, content.bytes.slice(start, start + CHUNK_BYTES));
    this.#store.put(`backlog:${queue.next}`, { ...about, size: content.size } satisfies Entry);
    this.#store.put("backlog", { ...queue, next: queue.next + 1, bytes: queue.bytes + content.size });
    return true;
  }

  async oldest(): Promise<ArchiveFile | undefined> {
    const { first } = this.#queue;
    const entry = this.#store.get<Entry>(`backlog:${first}`);
    if (!entry) return undefined;
    const { size, ...about } = entry;
    const bytes = new Uint8Array(size);
    for (const [key, start] of chunksOf(first, size)) bytes.set(this.#store.get<Uint8Array>(key) ?? [], start);
    return { ...about, content: await contentOf(bytes) };
  }

  removeOldest(): void {
    const queue = this.#queue;
    const size = this.#store.get<Entry>(`backlog:${queue.first}`)?.size ?? 0;
    for (const [key] of chunksOf(queue.first, size)) this.#store.delete(key);
    this.#store.delete(`backlog:${queue.first}`);
    this.#store.put("backlog", { ...queue, first: queue.first + 1, bytes: queue.bytes - size });
  }

  get #queue(): Queue {
    return this.#store.get<Queue>("backlog") ?? { version: 1, first: 0, next: 0, bytes: 0 };
  }
}

function chunksOf(entry: number, size: number): [key: string, start: number][] {
  return Array.from({ length: Math.ceil(size / CHUNK_BYTES) }, (_, index) => [
    `backlog:${entry}:${index}`,
    index * CHUNK_BYTES,
  ]);
}
