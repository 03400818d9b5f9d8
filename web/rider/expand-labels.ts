import type { SavedPlace } from "./state/saved-places.ts";

const literal = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/**
 * Puts saved places in place of their labels, so that the server never learns which one is home. A label counts only
 * where a place can stand: "is the elevator going to work" has none.
 */
export function expandLabels(question: string, saved: readonly SavedPlace[]): string {
  return saved.reduce((text, { label, place }) => {
    const name = `${literal(label)}(?![\\p{L}\\d])`;
    const asVerb = "(?<!\\b(?:is|are)\\b.*\\b(?:going|supposed) )";
    return text
      .replace(new RegExp(`${asVerb}\\b(from|to|at|near) ${name}`, "giu"), (_, word) => `${word} ${place}`)
      .replace(
        new RegExp(`\\b(go|going|get|getting|head|heading|me|way) ${name}`, "giu"),
        (_, verb) => `${verb} to ${place}`,
      )
      .replace(new RegExp(`^${name}(?= to |$)`, "iu"), () => place);
  }, question);
}
