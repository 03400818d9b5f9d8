export interface AlertEntity {
  activities?: string[];
  route?: string;
  route_type?: number;
  direction_id?: number;
  stop?: string;
  trip?: string;
  facility?: string;
}

/** As they are on the wire. A user's file may leave any out, or add others. */
export interface AlertAttributes {
  header?: string;
  description?: string | null;
  effect?: string;
  cause?: string;
  severity?: number;
  lifecycle?: string;
  banner?: string | null;
  duration_certainty?: string | null;
  created_at?: string;
  updated_at?: string;
  active_period?: { start: string | null; end: string | null }[];
  informed_entity?: AlertEntity[];
  [other: string]: unknown;
}

export interface AlertResource {
  id: string;
  attributes: AlertAttributes;
}

/** A whole alert, open-ended from `since` (ISO 8601). An entity that names no activities has those of a rider. */
export function alertResource(id: string, since: string, attributes: AlertAttributes): AlertResource {
  const entities = attributes.informed_entity?.map((entity) => ({ activities: ["BOARD", "EXIT", "RIDE"], ...entity }));
  return {
    id,
    attributes: {
      effect: "DELAY",
      cause: "UNKNOWN_CAUSE",
      severity: 5,
      lifecycle: "NEW",
      duration_certainty: "UNKNOWN",
      short_header: attributes.header,
      description: null,
      service_effect: null,
      timeframe: null,
      banner: null,
      url: null,
      image: null,
      image_alternative_text: null,
      created_at: since,
      updated_at: since,
      active_period: [{ start: since, end: null }],
      ...attributes,
      informed_entity: entities ?? [],
    },
  };
}
