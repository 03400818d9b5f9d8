import { PublicError } from "../runtime/errors.ts";
import { LIMITS } from "./limits.ts";
import { type Content, type Spool, streamOf } from "./spool.ts";

/** What producers make, filters change and sinks take. */
export interface ArchiveFile {
  /** Free of secrets, since it becomes the object's name. */
  url: string;
  /** ISO 8601 in UTC, as precise as its source. */
  updatedAt: string;
  contentType?: string;
  encoding: "gzip" | "none";
  content: Content;
}

export const toWholeSeconds = (instant: number) => `${new Date(instant).toISOString().slice(0, 19)}Z`;

export async function unpack(
  content: Content,
  format: "gzip" | "deflate",
  spool: Spool,
  maxBytes = LIMITS.unpackedBytes,
): Promise<Content> {
  const packed = await streamOf(content);
  async function* unpacked(): AsyncGenerator<Uint8Array> {
    try {
      yield* packed.pipeThrough(new DecompressionStream(format));
    } catch {
      throw new PublicError(400, "bad_encoding", `The file is not whole, valid ${format} data.`);
    }
  }
  return spool.hold(unpacked(), maxBytes, "Unpacked, the file");
}

/** It keeps the digest, so that a file is recognized whatever bytes the compressor chooses. */
export async function gzip(content: Content, spool: Spool): Promise<Content> {
  const packed = (await streamOf(content)).pipeThrough(new CompressionStream("gzip"));
  return { ...(await spool.hold(packed, Infinity)), digest: content.digest };
}
