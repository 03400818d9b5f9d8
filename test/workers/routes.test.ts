import { exports } from "cloudflare:workers";
import { expect, it } from "vitest";

it("says why it is not healthy before there is a timetable", async () => {
  const response = await exports.default.fetch("http://localhost/health");
  expect(response.status).toBe(503);
  expect((await response.json()).error.message).toMatch(/timetable/);
});
