import { z } from "zod";
import { parseIso } from "../time/format.ts";
import { BOSTON } from "../time/zone.ts";

// The API leaves fields out (sparse fieldsets, old versions), sends null, and adds values without notice.
// So a field that cannot be read is unknown, and never costs the rider the whole response.
export const lenient = <Schema extends z.ZodType>(schema: Schema) =>
  schema
    .nullish()
    .catch(undefined)
    .transform((value) => value ?? undefined);

/** The items that can be read; none when the value is not a list. */
export const listOf = <Schema extends z.ZodType>(item: Schema) =>
  z
    .array(lenient(item))
    .catch([])
    .transform((items) => items.filter((value) => value !== undefined) as NonNullable<z.output<Schema>>[]);

export const text = lenient(z.string().min(1));
export const number = lenient(z.number());
export const instant = lenient(z.string().transform((time) => parseIso(time, BOSTON)));
export const id = z.union([z.string(), z.number().transform(String)]);

const identifier = z.object({ id, type: text });

const resourceSchema = z.object({
  id,
  type: z.string(),
  attributes: z.record(z.string(), z.unknown()).catch({}),
  relationships: z
    .record(z.string(), lenient(z.object({ data: lenient(z.union([identifier, z.array(identifier)])) })))
    .catch({}),
});

export type Resource = z.output<typeof resourceSchema>;

/** A JSON:API document, with a single resource read as a list of one. */
export interface V3Document {
  data: Resource[];
  included: Resource[];
  /** The query string of the next page, when there is one. */
  nextPage?: string;
}

const documentSchema = z.object({
  data: z.union([z.array(z.unknown()), resourceSchema.transform((resource) => [resource])]),
  included: listOf(resourceSchema),
  links: lenient(z.object({ next: text })),
});
const resourcesSchema = listOf(resourceSchema);

/** Undefined for nonsense, which includes a list with nothing readable in it: that is not an empty list. */
export function readDocument(json: unknown): V3Document | undefined {
  const document = documentSchema.safeParse(json).data;
  if (!document) return undefined;
  const data = resourcesSchema.parse(document.data);
  if (data.length === 0 && document.data.length > 0) return undefined;
  return { data, included: document.included, nextPage: document.links?.next?.split("?")[1] };
}

const errorsSchema = z.object({
  errors: listOf(
    z.object({
      code: text,
      title: text,
      detail: text,
      meta: lenient(z.object({ start_date: text, end_date: text })),
    }),
  ),
});

/** What an error document says, in one line. */
export function readErrors(json: unknown): string | undefined {
  const sentences = errorsSchema.safeParse(json).data?.errors.map(({ code, title, detail, meta }) => {
    const dates = meta?.start_date ? ` The feed covers ${meta.start_date} to ${meta.end_date}.` : "";
    return `${detail ?? title ?? code ?? "unknown error"}${dates}`;
  });
  return sentences?.join(" ") || undefined;
}

export function relatedId(resource: Resource | undefined, relationship: string): string | undefined {
  const data = resource?.relationships[relationship]?.data;
  return Array.isArray(data) ? data[0]?.id : data?.id;
}

/** The document's included resources of one type, read once each, by id. */
export function includedById<Value>(
  document: V3Document,
  type: string,
  read: (resource: Resource) => Value,
): Map<string | undefined, Value> {
  return new Map(document.included.filter((item) => item.type === type).map((item) => [item.id, read(item)]));
}
