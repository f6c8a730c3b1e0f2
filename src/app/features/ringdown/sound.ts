/** The observer's signal, played faster so that it can be heard. */

export interface Sound {
  samples: Float32Array<ArrayBuffer>;
  /** Units of the scene's time played in a second. */
  speed: number;
  /** The signal's typical angular frequency, and the pitch in Hz at which that is heard. */
  omega: number;
  pitch: number;
}

export const SAMPLE_RATE = 44_100;
/** In Hz: low, since a ringdown has few cycles, but within reach of a phone's loudspeaker. */
const PITCH = 220;
/** In seconds. A longer signal is played at a higher pitch. */
const LONGEST = 6;
const VOLUME = 0.25;
/** In periods of the pitch: the fade at each end, without which a signal that stops short would click. */
const FADE = 1.5;

/** `psi` is evenly spaced over `duration`. Undefined for a signal that does not vary. */
export function soundOf(psi: ArrayLike<number>, duration: number): Sound | undefined {
  const step = duration / (psi.length - 1);
  let [peak, power, slopes] = [0, 0, 0];
  for (let k = 0; k < psi.length; k++) peak = Math.max(peak, Math.abs(psi[k]));
  for (let k = 1; k < psi.length; k++) {
    power += (psi[k] / peak) ** 2;
    slopes += ((psi[k] - psi[k - 1]) / peak / step) ** 2;
  }
  // The root mean square of ω over the power spectrum, by Parseval's theorem.
  const omega = Math.sqrt(slopes / power);
  if (!(omega > 0 && omega < Infinity)) return undefined;
  const speed = Number(Math.max((2 * Math.PI * PITCH) / omega, duration / LONGEST).toPrecision(2));
  const count = Math.max(2, Math.round((SAMPLE_RATE * duration) / speed));
  const fade = Math.min(count / 4, (FADE * SAMPLE_RATE) / PITCH);
  const samples = Float32Array.from({ length: count }, (_: unknown, k: number): number => {
    const at = (k / (count - 1)) * (psi.length - 1);
    const before = Math.min(Math.floor(at), psi.length - 2);
    const value = psi[before] + (at - before) * (psi[before + 1] - psi[before]);
    const gain = Math.sin((Math.PI / 2) * Math.min(1, k / fade, (count - 1 - k) / fade)) ** 2;
    return (VOLUME * gain * value) / peak;
  });
  return { samples, speed, omega, pitch: (omega * speed) / (2 * Math.PI) };
}

/** In seconds: a sleeping loudspeaker swallows the start of a sound, and its buffer the end. */
const SILENCE = 0.2;

/** In seconds. With no loudspeaker, or during a phone call, a sound neither fails nor ends. */
const PATIENCE = 5;

/** Resolves when the sound has ended, and rejects if the browser does not play it. */
export async function playSound({ samples }: Sound): Promise<void> {
  // iOS's mute switch silences a page's sounds, unless they are declared as playback that the user asked for.
  const { audioSession } = navigator as { audioSession?: { type: string } };
  if (audioSession) audioSession.type = "playback";
  const context = new AudioContext();
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    const lead = Math.round(SILENCE * SAMPLE_RATE);
    const buffer = context.createBuffer(1, samples.length + 2 * lead, SAMPLE_RATE);
    buffer.copyToChannel(samples, 0, lead);
    const source = new AudioBufferSourceNode(context, { buffer });
    source.connect(context.destination);
    await new Promise((ended, failed): void => {
      timer = setTimeout(() => failed(new Error("The sound was not played.")), 1000 * (buffer.duration + PATIENCE));
      source.addEventListener("ended", ended);
      source.start();
    });
  } finally {
    clearTimeout(timer);
    // Other apps' sound may then resume.
    if (audioSession) audioSession.type = "auto";
    // Not awaited: a context that never started may never close.
    context.close().catch((): void => {});
  }
}
