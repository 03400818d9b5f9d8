import type { Tool } from "../tool.ts";

export const journeyTools: Tool[] = [];
