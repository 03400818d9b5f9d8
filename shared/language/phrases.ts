const GAP = "(?:\\S+ ){0,6}?";

/**
 * A set of short phrases to look for in an outline (see outline.ts). Commas and line ends part the phrases. In one,
 * `a/b` is either word, `a_b` is two words where one may stand, `a?` may be left out, `…` is up to six words, and `^`
 * and `$` are the message's ends. A word of three letters or more also matches its plural.
 */
export class Phrases {
  readonly #source: string;
  #anywhere?: RegExp;
  #atEnd?: RegExp;
  #atStart?: RegExp;

  constructor(source: string) {
    this.#source = source;
  }

  get words(): string[] {
    return this.#source.match(/[a-z]+/g) ?? [];
  }

  in(outline: string): boolean {
    this.#anywhere ??= new RegExp(` ${this.#pattern()}`);
    return this.#anywhere.test(outline);
  }

  ends(outline: string): boolean {
    this.#atEnd ??= new RegExp(` ${this.#pattern()}$`);
    return this.#atEnd.test(outline);
  }

  starts(outline: string): boolean {
    this.#atStart ??= new RegExp(`^ ${this.#pattern()}`);
    return this.#atStart.test(outline);
  }

  #pattern(): string {
    const phrases = this.#source.trim().split(/\s*[,\n]\s*/);
    return `(?:${phrases.map((phrase) => phrase.split(" ").map(slotPattern).join("")).join("|")})`;
  }
}

function slotPattern(slot: string): string {
  if (slot === "…") return GAP;
  const choices = slot
    .replace(/\?$/, "")
    .split("/")
    .map((word) => word.replace(/[$^]/, "\\$&").replaceAll("_", " ") + (/[a-z]{3}$/.test(word) ? "s?" : ""));
  return `(?:(?:${choices.join("|")}) )${slot.endsWith("?") ? "?" : ""}`;
}

export const phrases = (source: string) => new Phrases(source);
