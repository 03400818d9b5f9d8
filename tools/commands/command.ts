/** One `tremont` subcommand. It reports a fault by throwing an error whose message says how to fix it. */
export interface Command {
  /** `tremont ask "QUESTION" [--url URL]`, followed by any lines on its options. */
  usage: string;
  summary: string;
  /** Resolves to the exit code, or to nothing for 0. */
  run(args: string[]): Promise<number | undefined> | Promise<void>;
}
