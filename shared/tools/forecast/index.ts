import type { Tool } from "../tool.ts";

export const forecastTools: Tool[] = [];
