import { render } from "preact";
import "../common/theme.css";
import { setToken, token } from "./client.ts";
import { judgeHealth } from "./health.ts";
import "./ops.css";
import { AgentsPanel } from "./panels/agents.tsx";
import { ArchivePanel } from "./panels/archive.tsx";
import { ChecksPanel } from "./panels/checks.tsx";
import { MbtaPanel } from "./panels/mbta.tsx";
import { ModelPanels } from "./panels/models.tsx";
import { QuestionPanels } from "./panels/questions.tsx";
import { StreamsPanel } from "./panels/streams.tsx";
import { TimetablePanel } from "./panels/timetable.tsx";
import { SignIn } from "./sign-in.tsx";
import { useVitals, type Vitals } from "./vitals.ts";

function Page() {
  return (
    <>
      <header class="row spread">
        <h1>Tremont operations</h1>
        {token.value && (
          <button type="button" onClick={() => setToken("")}>
            Sign out
          </button>
        )}
      </header>
      <main>{token.value ? <Dashboard /> : <SignIn />}</main>
    </>
  );
}

function Dashboard() {
  const vitals = useVitals();
  return (
    <>
      <OverallHealth vitals={vitals} />
      <ChecksPanel reading={vitals.checks} />
      <StreamsPanel reading={vitals.streams} />
      <MbtaPanel reading={vitals.mbta} />
      <TimetablePanel reading={vitals.timetable} />
      <QuestionPanels />
      <ArchivePanel reading={vitals.producers} />
      <AgentsPanel />
      <ModelPanels />
    </>
  );
}

function OverallHealth({ vitals }: { vitals: Vitals }) {
  const { failures, warnings } = judgeHealth(vitals);
  const allRead = Object.values(vitals).every(({ data }) => data);
  const calm = allRead ? ["good", "Healthy"] : ["", "Checking…"];
  const [tone, title] = failures.length ? ["bad", "Failing"] : warnings.length ? ["warn", "Needs attention"] : calm;
  return (
    <section class={`health ${tone}`} aria-label="Overall health" aria-live="polite">
      <h2>{title}</h2>
      <ul>
        {[...failures, ...warnings].map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </section>
  );
}

render(<Page />, document.body);
