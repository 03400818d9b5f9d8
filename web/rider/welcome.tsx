import { AskNearby, Suggestions } from "./prompts.tsx";
import { savedPlaces } from "./state/saved-places.ts";

const EXAMPLES = [
  "I'm at Fenway Park and need to get to Harvard. Should I wait or take an alternative?",
  "Next trains at Park Street",
  "North Station to Copley, step-free",
  "How long do signal problems usually last?",
];

export function Welcome() {
  const [first, second] = savedPlaces.value.map(({ place }) => place);
  const own = [
    ...(second ? [`From ${first} to ${second}`, `From ${second} to ${first}`] : []),
    ...savedPlaces.value.map(({ place }) => `Next departures at ${place}`),
  ];
  return (
    <section class="welcome stack">
      <h2>Stuck on the T?</h2>
      <p>Say where you are and where you're going. Tremont plans around what is broken right now.</p>
      <Suggestions questions={[...new Set([...own, ...EXAMPLES])]} />
      <AskNearby question="Stops near me" label="Stops near me" />
    </section>
  );
}
