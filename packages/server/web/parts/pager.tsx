import { useLocation } from "preact-iso/router";
import { withQuery } from "../urls";

interface Props {
  /** What is listed. */
  of: string;
  /** The parameter of the view's URL that holds this list's cursor. */
  parameter: string;
  next: string | null;
}

export function Pager({ of, parameter, next }: Props) {
  const { path, query } = useLocation();
  const at = (cursor: string | null): string => withQuery(path, { ...query, [parameter]: cursor });
  if (!query[parameter] && next === null) return null;
  return (
    <nav class="actions" aria-label={`Pages of ${of}`}>
      {query[parameter] && (
        <a class="button" href={at(null)}>
          First page
        </a>
      )}
      {next !== null && (
        <a class="button" href={at(next)}>
          More {of}
        </a>
      )}
    </nav>
  );
}
