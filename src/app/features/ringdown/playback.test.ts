import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { playSound } from "./sound.ts";

const SOUND = { samples: new Float32Array(100), speed: 1, omega: 1, pitch: 220 };
let audioSession, source;

beforeEach(() => {
  vi.useFakeTimers();
  audioSession = { type: "auto" };
  source = Object.assign(new EventTarget(), { connect() {}, start() {} });
  vi.stubGlobal("navigator", { audioSession });
  vi.stubGlobal("AudioBufferSourceNode", function () {
    return source;
  });
  vi.stubGlobal(
    "AudioContext",
    class {
      createBuffer = () => ({ duration: 1, copyToChannel() {} });
      close = () => new Promise(() => {});
    },
  );
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("a sound is declared as playback while it lasts, which iOS's mute switch lets through", async () => {
  const playing = playSound(SOUND);
  expect(audioSession.type).toBe("playback");
  source.dispatchEvent(new Event("ended"));
  await playing;
  expect(audioSession.type).toBe("auto");
});

test("a sound that the browser never plays fails, and does not hang", async () => {
  await Promise.all([expect(playSound(SOUND)).rejects.toThrow("not played"), vi.runAllTimersAsync()]);
});
