import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useLocation } from "preact-iso/router";

interface Props {
  title: string;
  /** What the heading shows, if that is not the title. */
  heading?: ComponentChildren;
  isNarrow?: boolean;
  children: ComponentChildren;
}

/** The frame of every view: its title, and a heading that takes the focus when a move has left it nowhere. */
export function View({ title, heading = title, isNarrow, children }: Props) {
  const { url, path } = useLocation();
  const top = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    document.title = `${title} · outkeep`;
  }, [title]);
  useLayoutEffect(() => top.current?.focus({ preventScroll: true }), [path]);
  // A filter keeps the focus. A link to the next page has gone with its list.
  useLayoutEffect(() => {
    if (document.activeElement === document.body) top.current?.focus();
  }, [url]);
  return (
    <div class={isNarrow ? "view narrow" : "view"}>
      <h1 ref={top} tabIndex={-1}>
        {heading}
      </h1>
      {children}
    </div>
  );
}
