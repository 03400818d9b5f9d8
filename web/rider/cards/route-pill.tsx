import { inkOn, routeColor } from "../route-colors.ts";

interface Props {
  route_id?: string;
  route_name?: string;
  route_color?: string;
}

/** "Green Line B" is shown as "Green B", to leave room on a phone. */
export function RoutePill({ route_id, route_name = route_id, route_color = routeColor(route_id) }: Props) {
  return (
    <span class="pill" style={{ background: route_color, color: inkOn(route_color) }}>
      {route_name?.replace(/ (Line|Trolley)\b/, "")}
    </span>
  );
}
