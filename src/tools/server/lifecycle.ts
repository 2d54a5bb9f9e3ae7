// The protocol allows work only between `initialize` and `shutdown`, and its library leaves that to each server.
import {
  type Connection,
  createConnection,
  ErrorCodes,
  Message,
  type ResponseMessage,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";

type State = "new" | "serving" | "shut down";

/** A connection on the standard input and output, whose handlers get only what comes at a proper time. */
export function connect(): Connection {
  const [reader, writer] = [new StreamMessageReader(process.stdin), new StreamMessageWriter(process.stdout)];
  let state: State = "new";
  reader.onClose(() => process.exit(state === "shut down" ? 0 : 1));

  function handleMessage(message: Message, next: (message: Message) => void): void {
    if (Message.isRequest(message)) {
      const { jsonrpc, id, method } = message;
      const error = refusalOf(method, state);
      if (error) {
        void writer.write({ jsonrpc, id, error } as ResponseMessage);
        return;
      }
      state = method === "shutdown" ? "shut down" : "serving";
    } else if (Message.isNotification(message) && state !== "serving" && message.method !== "exit") return;
    next(message);
  }
  return createConnection(reader, writer, { messageStrategy: { handleMessage } });
}

function refusalOf(method: string, state: State): ResponseMessage["error"] {
  if (state === "shut down") return { code: ErrorCodes.InvalidRequest, message: "The server has shut down." };
  if (state === "new" && method !== "initialize")
    return { code: ErrorCodes.ServerNotInitialized, message: "The first request must be initialize." };
  if (state === "serving" && method === "initialize")
    return { code: ErrorCodes.InvalidRequest, message: "The server is initialized already." };
  return undefined;
}
