import { escapeControls } from "@outkeep/core/browser";
import { useLayoutEffect, useState } from "preact/hooks";
import { useLocation } from "preact-iso/router";
import { useLoad } from "../state/use-load";
import { withQuery } from "../urls";

/** As the URL has them. `from` and `to` are days, and both count. */
export type Filter = Record<"person" | "host" | "status" | "from" | "to", string>;

export function filterIn({ person = "", host = "", status = "", from = "", to = "" }: Partial<Filter>): Filter {
  return { person, host, status, from, to };
}

/** The API takes moments, and a day is the reader's own. What is no day goes on as it is, for the server to judge. */
export function withMoments(filter: Filter): Filter {
  const moment = (day: string, time: string): string => new Date(`${day}T${time}`).toJSON() ?? day;
  const { from, to } = filter;
  return { ...filter, from: from && moment(from, "00:00:00"), to: to && moment(to, "23:59:59.999") };
}

export const isFiltered = (filter: Filter): boolean => Object.values(filter).some(Boolean);

export function Filters({ filter }: { filter: Filter }) {
  const { route, url } = useLocation();
  const { people = [], hosts = [] } = useLoad<{ people: string[]; hosts: string[] }>("/facets").data ?? {};
  const [draft, setDraft] = useState(filter);
  useLayoutEffect(() => setDraft(filter), [url]);

  const bound = (name: keyof Filter) => ({
    id: name,
    value: draft[name],
    onInput: ({ currentTarget: { value } }: { currentTarget: { value: string } }) =>
      setDraft((before) => ({ ...before, [name]: value })),
  });
  const choice = (name: keyof Filter, label: string, values: string[]) => (
    <div class="field">
      <label for={name}>{label}</label>
      <select {...bound(name)}>
        {[...new Set(["", ...values, filter[name]])].map((value) => (
          <option key={value} value={value}>
            {escapeControls(value) || "any"}
          </option>
        ))}
      </select>
    </div>
  );
  const day = (name: keyof Filter, label: string) => (
    <div class="field">
      <label for={name}>{label}</label>
      <input type="date" max="9999-12-31" {...bound(name)} />
    </div>
  );
  return (
    <form
      class="filters"
      aria-label="Filters"
      onSubmit={(event) => {
        event.preventDefault();
        route(withQuery("/", draft));
      }}
    >
      {choice("person", "Person", people)}
      {choice("host", "Host", hosts)}
      {choice("status", "Status", ["ok", "failed"])}
      {day("from", "From")}
      {day("to", "To")}
      <div class="inline">
        <button type="submit">Filter</button>
        {isFiltered(filter) && <a href="/">Clear</a>}
      </div>
    </form>
  );
}
