import { refusal, setToken } from "./client.ts";

export function SignIn() {
  function submit(event: SubmitEvent) {
    event.preventDefault();
    refusal.value = "";
    setToken(String(new FormData(event.currentTarget as HTMLFormElement).get("token")).trim());
  }
  return (
    <form class="card sign-in" onSubmit={submit}>
      <label for="token">Operator token</label>
      <input
        id="token"
        name="token"
        class="field"
        type="password"
        autocomplete="current-password"
        pattern="[ -~]+"
        required
      />
      <p class="muted">A local run prints it when it starts. In a deployment it is the OPERATOR_TOKEN secret.</p>
      {refusal.value && (
        <p class="notice bad" role="alert">
          {refusal}
        </p>
      )}
      <button type="submit" class="button primary">
        Sign in
      </button>
    </form>
  );
}
