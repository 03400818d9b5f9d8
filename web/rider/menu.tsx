import { useState } from "preact/hooks";
import { Icon } from "./icon.tsx";
import { completePlace } from "./place-completion.ts";
import { deleteConversation } from "./state/conversation.ts";
import { forgetPlace, savedPlaces, savePlace } from "./state/saved-places.ts";

export function Menu({ close }: { close(): void }) {
  const [deleteFailed, setDeleteFailed] = useState(false);
  const erase = () => {
    setDeleteFailed(false);
    deleteConversation().then(close, () => setDeleteFailed(true));
  };
  return (
    <div class="stack">
      <div class="row spread">
        <h2>Saved places</h2>
        <button type="button" class="round" aria-label="Close" onClick={close}>
          <Icon name="close" />
        </button>
      </div>
      <p class="muted">They stay on this device. Use them in a question: “from work to home”.</p>
      <ul>
        {savedPlaces.value.map(({ label, place }) => (
          <li class="row spread" key={label}>
            <span>
              <b>{label}</b> {place}
            </span>
            <button type="button" class="round" aria-label={`Remove ${label}`} onClick={() => forgetPlace(label)}>
              <Icon name="close" />
            </button>
          </li>
        ))}
      </ul>
      <NewPlace />
      <h2>This conversation</h2>
      <p class="muted">It is kept for a while so that you can follow up. Deleting it also ends a watch.</p>
      <button type="button" class="button" onClick={erase}>
        Delete conversation
      </button>
      {deleteFailed && (
        <p class="notice bad" role="alert">
          Tremont could not be reached, so nothing was deleted. Try again.
        </p>
      )}
    </div>
  );
}

function NewPlace() {
  const [matches, setMatches] = useState<string[]>([]);
  const save = (event: SubmitEvent) => {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    const [label, place] = [...new FormData(form).values()].map((value) => String(value).trim());
    if (label && place) savePlace({ label, place });
    form.reset();
  };
  return (
    <form class="new-place" onSubmit={save}>
      <input class="field" name="label" aria-label="Name" placeholder="Home" maxLength={30} required />
      <input
        class="field"
        name="place"
        aria-label="Station or landmark"
        placeholder="Davis"
        list="place-matches"
        maxLength={100}
        required
        onInput={({ currentTarget }) => completePlace(currentTarget.value).then(setMatches)}
      />
      <datalist id="place-matches">
        {matches.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <button type="submit" class="button primary">
        Save
      </button>
    </form>
  );
}
