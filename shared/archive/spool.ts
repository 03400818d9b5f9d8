import { PublicError } from "../runtime/errors.ts";
import type { MultipartUpload, ObjectStore, UploadedPart } from "../storage/object-store.ts";
import { sha256 } from "../text/sha256.ts";
import { withRetries } from "./retry.ts";

export const SCRATCH_PREFIX = "archive-scratch/";
/** R2's smallest part, and the most of one file that is kept in memory. */
export const BLOCK_BYTES = 5 * 1024 * 1024;

/** Bytes that can be read again: for each sink, and for each try. */
export interface Content {
  size: number;
  /** Equal for equal bytes. */
  digest: string;
  startsAsGzip: boolean;
  /** Only for content that is held in memory. */
  bytes?: Uint8Array;
  /** A stream has a known length, as R2 requires. */
  read(): Promise<Uint8Array | ReadableStream<Uint8Array>>;
}

export async function contentOf(bytes: Uint8Array): Promise<Content> {
  return {
    size: bytes.length,
    digest: await sha256(bytes),
    startsAsGzip: startsAsGzip(bytes),
    bytes,
    read: async () => bytes,
  };
}

export async function streamOf(content: Content): Promise<ReadableStream> {
  const body = await content.read();
  return body instanceof Uint8Array ? new Blob([body as Uint8Array<ArrayBuffer>]).stream() : body;
}

/** Holds the bodies of one delivery: small ones in memory, large ones in scratch objects until `clear`. */
export class Spool {
  readonly #bucket: ObjectStore;
  readonly #keys: string[] = [];

  constructor(bucket: ObjectStore) {
    this.#bucket = bucket;
  }

  /** `subject` names the body in the 413 that is thrown once it passes `maxBytes`. */
  async hold(chunks: AsyncIterable<Uint8Array> | null, maxBytes: number, subject = "The file"): Promise<Content> {
    const key = SCRATCH_PREFIX + crypto.randomUUID();
    const parts: UploadedPart[] = [];
    const found = { size: 0, digest: "", startsAsGzip: false };
    let upload: MultipartUpload | undefined;
    try {
      for await (const block of blocksOf(chunks ?? [], maxBytes, subject)) {
        if (!upload && block.length < BLOCK_BYTES) return await contentOf(block);
        if (block.length === 0) break;
        const started = upload ?? (await withRetries(() => this.#bucket.createMultipartUpload(key)));
        if (!upload) found.startsAsGzip = startsAsGzip(block);
        upload = started;
        found.size += block.length;
        found.digest = await sha256(found.digest + (await sha256(block)));
        parts.push(await withRetries(() => started.uploadPart(parts.length + 1, block)));
      }
      this.#keys.push(key);
      await upload?.complete(parts);
    } catch (error) {
      // R2 drops an unfinished upload by itself after a week.
      await upload?.abort().catch(() => {});
      throw error;
    }
    return { ...found, read: () => this.#read(key) };
  }

  /** Never fails: the hourly sweep takes whatever is left. */
  async clear(): Promise<void> {
    if (this.#keys.length > 0) await this.#bucket.delete(this.#keys).catch(() => {});
  }

  async #read(key: string): Promise<ReadableStream<Uint8Array>> {
    const object = await this.#bucket.get(key);
    if (!object) throw new Error("A scratch object of the archive is missing.");
    return object.body;
  }
}

export function tooLarge(subject: string, maxBytes: number): PublicError {
  return new PublicError(413, "too_large", `${subject} is over the limit of ${maxBytes} bytes.`);
}

/** Full blocks, then a shorter one, which may be empty. The full blocks share one buffer. */
async function* blocksOf(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>, maxBytes: number, subject: string) {
  let buffer = new Uint8Array(0);
  let filled = 0;
  let total = 0;
  for await (let chunk of chunks) {
    total += chunk.length;
    if (total > maxBytes) throw tooLarge(subject, maxBytes);
    while (chunk.length > 0) {
      const taken = chunk.subarray(0, BLOCK_BYTES - filled);
      if (filled + taken.length > buffer.length) {
        const larger = new Uint8Array(Math.min(BLOCK_BYTES, Math.max(2 * buffer.length, filled + taken.length)));
        larger.set(buffer);
        buffer = larger;
      }
      buffer.set(taken, filled);
      filled = (filled + taken.length) % BLOCK_BYTES;
      chunk = chunk.subarray(taken.length);
      if (filled === 0) yield buffer;
    }
  }
  yield buffer.subarray(0, filled);
}

const startsAsGzip = ([first, second]: Uint8Array) => first === 0x1f && second === 0x8b;
