/** Holds a client to the protocol's order: `initialize` comes first, and only `exit` follows `shutdown`. */
import {
  ErrorCodes,
  Message,
  type MessageStrategy,
  type MessageWriter,
  type ResponseMessage,
} from "vscode-languageserver/node";

type Phase = "new" | "running" | "shut down";

/** Why `method` cannot be taken now, or `null` if it can. */
function objection(phase: Phase, method: string): ResponseMessage["error"] | null {
  if (method === "exit") return null;
  if (phase === "shut down") {
    return { code: ErrorCodes.InvalidRequest, message: "the server has been shut down" };
  }
  if ((phase === "new") === (method === "initialize")) return null;
  return phase === "new"
    ? { code: ErrorCodes.ServerNotInitialized, message: "initialize must come first" }
    : { code: ErrorCodes.InvalidRequest, message: "the server is initialized already" };
}

/** A request that comes out of order gets an error through `writer`, and a notification is dropped. */
export function inProtocolOrder(writer: MessageWriter): MessageStrategy {
  let phase: Phase = "new";
  return {
    handleMessage(message, next) {
      if (Message.isNotification(message)) {
        return objection(phase, message.method) ? undefined : next(message);
      }
      if (!Message.isRequest(message)) return next(message);
      const error = objection(phase, message.method);
      if (error) return writer.write({ jsonrpc: "2.0", id: message.id, error } as ResponseMessage);
      if (message.method === "initialize") phase = "running";
      if (message.method === "shutdown") phase = "shut down";
      return next(message);
    },
  };
}
