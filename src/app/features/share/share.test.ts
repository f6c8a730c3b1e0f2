import { expect, test } from "vitest";
import { QR_CAPACITY, qrOf } from "./qr.ts";
import { isLocal } from "./snippet.ts";

test("a link has a QR code up to the capacity of version 40, counted in bytes", () => {
  expect(qrOf("a".repeat(QR_CAPACITY)).size).toBe(177 + 2 * 4);
  expect(qrOf("a".repeat(QR_CAPACITY + 1))).toBeUndefined();
  expect(qrOf("ω".repeat(1477))).toBeUndefined();
});

test("only addresses that mean this device are local", () => {
  const local = ["localhost:5173", "lab.localhost", "127.0.0.1", "127.8.0.2:80", "[::1]:4000", "0.0.0.0"];
  const others = ["example.org", "localhost.example.org", "127.example.org", "192.168.1.20:5173", "notlocalhost"];
  expect([...local, ...others].filter((host) => isLocal(`http://${host}/#preset=echoes`))).toEqual(local);
});
