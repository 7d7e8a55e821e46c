import type { ComponentChildren } from "preact";

interface Props {
  verb: string;
  /** With the verb, it tells this row's button from the others. */
  name: string;
  remove: () => void;
  children: ComponentChildren;
}

export function RemovableRow({ verb, name, remove, children }: Props) {
  return (
    <div class="row">
      <div>{children}</div>
      <button type="button" class="danger" aria-label={`${verb} ${name}`} onClick={remove}>
        {verb}
      </button>
    </div>
  );
}
