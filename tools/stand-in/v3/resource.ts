import type { World } from "../simulation/world.ts";
import type { Filters } from "./query.ts";

export type Related = Resource | Resource[] | null;

/** Lazy, so that naming a resource in a relationship, or paging past it, costs nothing. */
export interface Resource {
  type: string;
  id: string;
  /** Missing for a type that the API links to and never serves. */
  attributes?(): Record<string, unknown>;
  relationships?(): Record<string, Related>;
  /** Relationships that are sent only when included. */
  onRequest?: Record<string, () => Related>;
}

export interface Endpoint {
  filters: string[];
  includes: string[];
  /** Which part of the world it changes with. The default is the timetable. */
  changesWith?: "alerts" | "vehicles";
  list(world: World, filters: Filters): Resource[];
  /** The states that the list's resources went through in the world's `replayMs`, in order. */
  replay?(world: World, filters: Filters): Resource[];
  /** The filters that find one resource, for an endpoint that serves `/{id}`. */
  byId?(id: string): Record<string, string>;
}

export const byId = (id: string) => ({ id });
