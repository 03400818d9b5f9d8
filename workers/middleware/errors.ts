import type { ErrorHandler, NotFoundHandler } from "hono";
import { isPublicError, publicMessage } from "../../shared/runtime/errors.ts";
import type { AppEnv } from "../app-env.ts";

export const answerError: ErrorHandler<AppEnv> = (error, c) => {
  if (isPublicError(error)) {
    if (error.status === 429) c.header("retry-after", "60");
    return c.json({ error: { code: error.code, message: error.message } }, error.status);
  }
  const message = publicMessage(error, "request.failed", c.var.services, { method: c.req.method, path: c.req.path });
  return c.json({ error: { code: "internal_error", message } }, 500);
};

export const answerNotFound: NotFoundHandler<AppEnv> = (c) => {
  const message = "There is no such route. Check the path and the method; /api/openapi.json lists the JSON API.";
  return c.json({ error: { code: "not_found", message } }, 404);
};
