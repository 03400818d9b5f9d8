# The handler keeps no sessions, so that any isolate can serve any request. These scenarios need one.
server:
  # The server asks the client in mid-call, and no session leads the client's answer back to that call, so these have
  # no fixtures. 2026-07-28 replaces them with `input_required` results, which pass.
  - tools-call-sampling
  - tools-call-elicitation
  - elicitation-sep1034-defaults
  - elicitation-sep1330-enums
  # A subscription belongs to a session, so the capability is not declared.
  - resources-subscribe
  - resources-unsubscribe
  # It fails no check, but warns that there is no session id, and a warning counts against a baseline.
  - server-sse-multiple-streams
