import type { ComponentChildren } from "preact";

export function Fold({ summary, children }: { summary: ComponentChildren; children: ComponentChildren }) {
  return (
    <details class="fold">
      <summary>{summary}</summary>
      {children}
    </details>
  );
}
