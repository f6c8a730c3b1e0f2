/** What both sides of a worker agree on: a liveness call, and `InputError` kept whole. */
import { expose, transferHandlers, type Endpoint } from "comlink";
import { InputError } from "../scene/errors.ts";

export interface Alive {
  ping: () => void;
}

interface Refusal {
  refusal: Pick<InputError, "path" | "reason" | "position">;
}

function isRefusal(sent: unknown): sent is Refusal {
  return typeof sent === "object" && sent !== null && "refusal" in sent;
}

/** Comlink keeps only an error's name, message and stack. Call once on each side. */
export function carryInputErrors(): void {
  const standard = transferHandlers.get("throw");
  if (!standard || "carriesInputErrors" in standard) return;
  const handler = {
    carriesInputErrors: true,
    canHandle: (value: unknown): value is unknown => standard.canHandle(value),
    serialize: (thrown: { value: unknown }): [unknown, Transferable[]] => {
      if (!(thrown.value instanceof InputError)) return standard.serialize(thrown);
      const { path, reason, position } = thrown.value;
      return [{ refusal: { path, reason, position } } satisfies Refusal, []];
    },
    deserialize: (sent: unknown): unknown => {
      if (!isRefusal(sent)) return standard.deserialize(sent);
      throw new InputError(sent.refusal.path, sent.refusal.reason, sent.refusal.position);
    },
  };
  transferHandlers.set("throw", handler);
}

/** Offers `api` to a `WorkerClient`. */
export function serve(api: object, endpoint?: Endpoint): void {
  carryInputErrors();
  expose({ ...api, ping: (): void => {} } satisfies Alive, endpoint);
}
