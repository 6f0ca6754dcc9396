// Starts a worker from the text of its script.

export interface Listeners<Message> {
  hear(message: Message): void;
  crash(cause: string): void;
  /** The worker never started: this page may not have any. */
  refusal(): void;
}

const urls: Record<string, string> = {};

/**
 * Gives the function that sends to it. It counts as started from its first message, which may be empty.
 * The `signal` ends it, and no listener is called after that.
 */
export function startWorker<Message>(
  script: string,
  signal: AbortSignal,
  { hear, crash, refusal }: Listeners<Message>,
) {
  let worker: Worker | undefined;
  let started = false;
  try {
    urls[script] ??= URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    worker = new Worker(urls[script]);
  } catch {
    queueMicrotask(() => signal.aborted || refusal());
  }
  const onMessage = ({ data }: MessageEvent<Message | undefined>) => {
    started = true;
    if (data) hear(data);
  };
  const onError = (event: ErrorEvent) => {
    event.preventDefault();
    if (started) crash(event.message);
    else refusal();
  };
  worker?.addEventListener("message", onMessage, { signal });
  worker?.addEventListener("error", onError, { signal });
  signal.addEventListener("abort", () => worker?.terminate());
  return (message: unknown, transfer: Transferable[] = []) => worker?.postMessage(message, transfer);
}
