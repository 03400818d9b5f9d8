import { effect, type Signal, signal } from "@preact/signals";

/** A signal that survives a reload. Where storage is refused, as in some private windows, it lasts for the visit. */
export function stored<Value>(name: string, initial: Value, area: "localStorage" | "sessionStorage" = "localStorage") {
  const key = `tremont.v1.${name}`;
  const value: Signal<Value> = signal(attempt(() => JSON.parse(window[area].getItem(key) ?? "null")) ?? initial);
  effect(() => {
    const text = JSON.stringify(value.value ?? null);
    attempt(() => window[area].setItem(key, text));
  });
  return value;
}

function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
