import { useEffect, useState } from "preact/hooks";
import { ask } from "../api/request";

/** Neither `data` nor `error` is set while the first answer is awaited. */
export interface Load<Data> {
  data?: Data;
  error?: unknown;
  /** Asks again. The old data stays until the answer comes. */
  reload: () => void;
}

/** Gets a path of the API, and again whenever the path changes. With a body, it posts. */
export function useLoad<Data>(path: string, body?: object): Load<Data> {
  const key = JSON.stringify([path, body]);
  const [result, setResult] = useState<{ key?: string; data?: Data; error?: unknown }>({});
  const [round, setRound] = useState(0);
  useEffect(() => {
    const stop = new AbortController();
    ask<Data>(body ? "POST" : "GET", path, body, stop.signal)
      .then(
        (data) => ({ data }),
        (error: unknown) => ({ error }),
      )
      .then((outcome) => stop.signal.aborted || setResult({ key, ...outcome }));
    return () => stop.abort();
  }, [key, round]);
  return { ...(result.key === key ? result : {}), reload: () => setRound((last) => last + 1) };
}
