import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { sentenceOf } from "../api/request";

/** What it returns is shown as its outcome. */
export type Work = () => Promise<ComponentChildren>;

export interface Action {
  /** With a question, it asks for confirmation first. */
  run: (work: Work, question?: string) => void;
  /** The place for the last outcome or error. */
  outcome: ComponentChildren;
}

/** Runs one change at a time. Its outcome takes the focus, since the button that was pressed may be gone. */
export function useAction(): Action {
  const [last, setLast] = useState<{ shown: ComponentChildren; failed: boolean } | undefined>(undefined);
  const isBusy = useRef(false);
  const place = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (last?.failed) place.current?.scrollIntoView({ block: "nearest" });
    else place.current?.focus();
  }, [last]);

  async function run(work: Work, question?: string): Promise<void> {
    if (isBusy.current || (question !== undefined && !confirm(question))) return;
    isBusy.current = true;
    setLast(undefined);
    try {
      setLast({ shown: await work(), failed: false });
    } catch (error) {
      setLast({ shown: sentenceOf(error), failed: true });
    }
    isBusy.current = false;
  }

  const outcome = last?.shown && (
    <div
      ref={place}
      tabIndex={-1}
      role={last.failed ? "alert" : "status"}
      class={`notice ${last.failed ? "bad" : "good"}`}
    >
      {last.shown}
    </div>
  );
  return { run, outcome };
}
