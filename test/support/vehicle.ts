const STATUSES = { S: "STOPPED_AT", T: "IN_TRANSIT_TO", I: "INCOMING_AT" };

/** A V3 vehicle. `where` is a status (S, T or I), a stop and its sequence: "S A1". */
export function vehicle(where, updated_at, { trip = "t1", route = "Red", ...attributes } = {}) {
  const [, status, stop, sequence] = /^(\w) (\D+)(\d*)$/.exec(where);
  const related = (type, id) => ({ data: id === null ? null : { type, id } });
  return {
    type: "vehicle",
    id: `v-${trip}`,
    attributes: {
      label: "1800",
      direction_id: 0,
      current_status: STATUSES[status],
      current_stop_sequence: sequence ? Number(sequence) : null,
      updated_at: new Date(updated_at).toISOString(),
      carriages: [],
      ...attributes,
    },
    relationships: {
      route: related("route", route),
      trip: related("trip", trip),
      stop: related("stop", stop === "-" ? null : stop),
    },
  };
}
