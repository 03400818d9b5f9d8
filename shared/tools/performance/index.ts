import type { Tool } from "../tool.ts";

export const performanceTools: Tool[] = [];
