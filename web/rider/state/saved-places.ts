import { stored } from "./stored.ts";

export interface SavedPlace {
  /** "Home" */
  label: string;
  /** "Davis" */
  place: string;
}

export const savedPlaces = stored<SavedPlace[]>("places", []);

export function savePlace(saved: SavedPlace): void {
  forgetPlace(saved.label);
  savedPlaces.value = [...savedPlaces.value, saved];
}

export function forgetPlace(label: string): void {
  savedPlaces.value = savedPlaces.value.filter((saved) => saved.label.toLowerCase() !== label.toLowerCase());
}
