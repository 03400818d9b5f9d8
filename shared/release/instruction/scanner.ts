/** Reads an instruction from left to right, in whole words and whatever their case. */
export class Scanner {
  readonly text: string;
  at = 0;

  constructor(text: string) {
    this.text = text;
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  /** Moves past the pattern, and gives its match, if it comes next. */
  take(pattern: string): RegExpExecArray | undefined {
    // A match may not end inside a word or a number.
    const regExp = new RegExp(`(?:${pattern})(?:(?<!\\w)|(?![\\w-]|[.,]\\d)) ?`, "iy");
    regExp.lastIndex = this.at;
    const match = regExp.exec(this.text);
    if (match) this.at = regExp.lastIndex;
    return match ?? undefined;
  }

  /** Runs a reader, and goes back to where it began if that finds nothing. */
  attempt<Result>(read: () => Result | undefined): Result | undefined {
    const start = this.at;
    const result = read();
    if (result === undefined) this.at = start;
    return result;
  }

  /** The result of the first of these readers that finds something. */
  first<Result>(readers: (() => Result | undefined)[]): Result | undefined {
    for (const read of readers) {
      const result = this.attempt(read);
      if (result !== undefined) return result;
    }
    return undefined;
  }
}

/** A pattern for any one of these texts, the longest first. */
export function anyOf(texts: string[]): string {
  const longestFirst = texts.toSorted((a, b) => b.length - a.length);
  return `(?:${longestFirst.map((text) => text.replace(/[^\w -]/g, "\\$&")).join("|")})`;
}
