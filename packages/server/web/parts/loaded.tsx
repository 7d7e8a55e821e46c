import type { ComponentChildren } from "preact";
import { hasStatus, sentenceOf } from "../api/request";
import type { Load } from "../state/use-load";

interface Props<Data> {
  load: Load<Data>;
  /** Shown for a 404. */
  missing?: ComponentChildren;
  children: (data: Data) => ComponentChildren;
}

/** What was loaded, or that it is loading, or why it could not be. */
export function Loaded<Data>({ load: { data, error, reload }, missing, children }: Props<Data>) {
  if (data !== undefined) return <>{children(data)}</>;
  if (error === undefined) return <Waiting>Loading…</Waiting>;
  if (missing && hasStatus(error, 404)) return <div class="empty">{missing}</div>;
  return (
    <p class="notice bad" role="alert">
      {sentenceOf(error)}{" "}
      {!hasStatus(error, 400, 404, 422) && (
        <button type="button" onClick={reload}>
          Try again
        </button>
      )}
    </p>
  );
}

export function Waiting({ children }: { children: string }) {
  return (
    <p class="waiting" role="status">
      {children}
    </p>
  );
}
