import { messageOf } from "../runtime/errors.ts";
import { SECRET_NAMES, type Settings } from "../runtime/settings.ts";

const SECRET_PARAMETER =
  /key|token|secret|passw|credential|signature|(?:^|[^a-z])(?:auth(?:orization)?|sig|jwt|pwd|pass)$|^(?:code|app_?id)$/i;

/** The URL as it was spelt, less its user and password, any parameter named like a secret, and Tremont's own secrets. */
export function withoutSecrets(url: string, settings: Settings): string {
  const [address = "", ...query] = url.replace(/(?<=^\w+:\/\/)[^/?]*@/, "").split("?");
  const kept = query
    .join("?")
    .split("&")
    .filter((pair) => {
      const [name] = new URLSearchParams(pair).keys();
      return name !== undefined && !SECRET_PARAMETER.test(name);
    });
  const secrets = SECRET_NAMES.flatMap((name) => settings[name] ?? []).filter(({ length }) => length >= 8);
  return secrets.reduce(
    (text, secret) => text.replaceAll(secret, ""),
    kept.length > 0 ? `${address}?${kept.join("&")}` : address,
  );
}

/** A failed `fetch` may quote its URL, key and all. */
export function messageWithoutUrls(error: unknown): string {
  return messageOf(error).replace(/https?:\/\/\S+/gi, "[url]");
}

/** `fetch` refuses a user and password in the URL, so they move to the header that they stand for. */
export function splitCredentials(text: string): { url: URL; headers: Record<string, string> } {
  const url = new URL(text);
  if (!url.username && !url.password) return { url, headers: {} };
  const bytes = `${url.username}:${url.password}`.replace(/%([0-9a-f]{2})/gi, (_, hex) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  url.username = "";
  url.password = "";
  return { url, headers: { authorization: `Basic ${btoa(bytes)}` } };
}
