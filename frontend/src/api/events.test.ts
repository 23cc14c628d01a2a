import { expect, test } from "vitest";
import { eventsOf } from "./events";

test("events survive being cut at every byte, and an unfinished one is dropped", async () => {
  const bytes = new TextEncoder().encode("data: é\n\n: ping\n\ndata:a\r\ndata: b\r\n\r\ndata: cut");
  const stream = new ReadableStream<Uint8Array>({
    start(controller) {
      for (const byte of bytes) {
        controller.enqueue(Uint8Array.of(byte));
      }
      controller.close();
    },
  });
  const events = [];
  for await (const event of eventsOf(stream)) {
    events.push(event);
  }
  expect(events).toEqual(["é", "a\nb"]);
});
