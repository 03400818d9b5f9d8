import type { Tool } from "../tool.ts";

export const v3Tools: Tool[] = [];
