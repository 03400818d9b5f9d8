import type { Tool } from "../tool.ts";

export const placeTools: Tool[] = [];
