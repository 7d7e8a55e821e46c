import { useLayoutEffect, useState } from "preact/hooks";
import { useLocation } from "preact-iso/router";
import { ChooseFile } from "../lookup/file-lookup";
import { withQuery } from "../urls";

/** The two ways to find something: by words, and by a file's content. */
export function SearchBar({ words = "" }: { words?: string }) {
  const { route } = useLocation();
  const [typed, setTyped] = useState(words);
  useLayoutEffect(() => setTyped(words), [words]);
  return (
    <div class="finder">
      <search>
        <form
          onSubmit={(event) => {
            event.preventDefault();
            route(withQuery("/search", { q: typed.trim() }));
          }}
        >
          <input
            type="search"
            aria-label="A file's name, a command or a checksum"
            placeholder="File, command or checksum"
            autocapitalize="none"
            spellcheck={false}
            value={typed}
            onInput={(event) => setTyped(event.currentTarget.value)}
          />
          <button type="submit" class="primary">
            Search
          </button>
        </form>
      </search>
      <ChooseFile />
    </div>
  );
}
