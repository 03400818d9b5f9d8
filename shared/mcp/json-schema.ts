import { z } from "zod";

export interface ObjectSchema {
  type: "object";
  properties: Record<string, z.core.JSONSchema.JSONSchema>;
  required?: string[];
}

// The conversion is slow, so each schema is converted once, when it is first asked for.
const converted = { input: new WeakMap<z.ZodObject, ObjectSchema>(), output: new WeakMap<z.ZodObject, ObjectSchema>() };

export function jsonSchemaOf(schema: z.ZodObject, io: "input" | "output"): ObjectSchema {
  const known = converted[io].get(schema);
  if (known) return known;
  // Without `$schema`, clients whose validator knows only draft 7 accept it too.
  const { $schema: _, ...json } = z.toJSONSchema(schema, { io, unrepresentable: "any" });
  converted[io].set(schema, json as ObjectSchema);
  return json as ObjectSchema;
}
