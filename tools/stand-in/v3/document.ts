import { badRequest } from "./errors.ts";
import type { Query } from "./query.ts";
import type { Related, Resource } from "./resource.ts";

export interface WireResource {
  type: string;
  id: string;
  attributes: Record<string, unknown>;
  relationships?: Record<string, { data: unknown }>;
}

export const keyOf = ({ type, id }: Pick<Resource, "type" | "id">) => `${type}/${id}`;

/** Sorts, pages, follows includes and trims fields. */
export function renderList(resources: Resource[], query: Query): { data: WireResource[]; included: WireResource[] } {
  const { offset = 0, limit = Infinity } = query.page ?? {};
  const included = new Map<string, WireResource>();
  const followed = new Set<string>();

  function render(resource: Resource, includes: string[][]): WireResource {
    const related = { ...resource.relationships?.() };
    for (const [name, paths] of Map.groupBy(includes, ([first = ""]) => first)) {
      const requested = resource.onRequest && Object.hasOwn(resource.onRequest, name) && resource.onRequest[name];
      if (requested) related[name] = requested();
      const deeper = paths.map((path) => path.slice(1)).filter((path) => path.length > 0);
      for (const other of [related[name] ?? []].flat()) include(other, deeper);
    }
    const wanted = query.fields.get(resource.type);
    const attributes = resource.attributes?.() ?? {};
    const links = Object.entries(related).map(([name, others]) => [name, { data: linkage(others) }]);
    return {
      type: resource.type,
      id: resource.id,
      attributes: wanted
        ? Object.fromEntries(Object.entries(attributes).filter(([name]) => wanted.has(name)))
        : attributes,
      relationships: links.length > 0 ? Object.fromEntries(links) : undefined,
    };
  }

  function include(resource: Resource, includes: string[][]): void {
    const key = keyOf(resource);
    const visit = `${key} ${includes.join(" ")}`;
    if (!resource.attributes || followed.has(visit)) return;
    followed.add(visit);
    const rendered = render(resource, includes);
    // Reached by two paths, it keeps the relationships that each asked for.
    rendered.relationships &&= { ...included.get(key)?.relationships, ...rendered.relationships };
    included.set(key, rendered);
  }

  const data = sorted(resources, query)
    .slice(offset, offset + limit)
    .map((resource) => render(resource, query.includes));
  if (included.size > 0) for (const resource of data) included.delete(keyOf(resource));
  return { data, included: [...included.values()] };
}

export function pageLinks(url: URL, total: number, { offset, limit }: NonNullable<Query["page"]>) {
  const at = (start: number) => {
    const link = new URL(url);
    link.searchParams.set("page[offset]", String(start));
    return link.href;
  };
  return {
    first: at(0),
    last: at(Math.max(0, Math.ceil(total / limit) - 1) * limit),
    prev: offset > 0 ? at(Math.max(0, offset - limit)) : undefined,
    next: offset + limit < total ? at(offset + limit) : undefined,
  };
}

function linkage(related: Related): unknown {
  return Array.isArray(related) ? related.map(linkage) : related && { id: related.id, type: related.type };
}

function sorted(resources: Resource[], query: Query): Resource[] {
  if (query.sort.length === 0) return resources;
  const keyed = resources.map((resource) => {
    const attributes = { id: resource.id, ...resource.attributes?.() };
    return { resource, values: query.sort.map(({ key }) => sortValue(attributes, key, query)) };
  });
  keyed.sort((a, b) =>
    query.sort.reduce((order, { sign }, at) => order || sign * compare(a.values[at], b.values[at]), 0),
  );
  return keyed.map(({ resource }) => resource);
}

function sortValue(attributes: Record<string, unknown>, key: string, { filters }: Query): unknown {
  if (key === "time" && "arrival_time" in attributes) {
    return Date.parse(String(attributes.arrival_time ?? attributes.departure_time));
  }
  if (key === "distance" && filters.hasAny("latitude") && filters.hasAny("longitude")) {
    const away = (name: string) => Number(attributes[name]) - Number(filters.text(name));
    return Math.hypot(away("latitude"), away("longitude"));
  }
  if (!Object.hasOwn(attributes, key)) throw badRequest("Invalid sort key.", "sort");
  return attributes[key];
}

/** Nulls come first. */
function compare(a: unknown, b: unknown): number {
  if (a === null || b === null) return Number(b === null) - Number(a === null);
  if (typeof a === "number" && typeof b === "number") return a - b;
  return Number(String(a) > String(b)) - Number(String(a) < String(b));
}
