/** A refusal, in the API's own error shape. */
export class V3Error extends Error {
  readonly status: number;
  readonly document: object;

  constructor(status: number, code: string, members: object = {}) {
    super(code);
    this.status = status;
    this.document = { errors: [{ code, status: String(status), ...members }], jsonapi: { version: "1.0" } };
  }
}

export function badRequest(detail: string, parameter?: string): V3Error {
  return new V3Error(400, "bad_request", { detail, source: parameter && { parameter } });
}

export const filterRequired = () => badRequest("At least one filter[] is required.");

export const notFound = () =>
  new V3Error(404, "not_found", { title: "Resource Not Found", source: { parameter: "id" } });
