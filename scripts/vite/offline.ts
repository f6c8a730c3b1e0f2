import type { Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";

/** The manifest, and a service worker that keeps one whole version. `src/app/features/offline` registers it. */
export function offline(): Plugin[] {
  return VitePWA({
    // A new version waits; it never takes over a tab that is running the old one.
    registerType: "prompt",
    injectRegister: false,
    manifest: {
      name: "QNM Lab",
      short_name: "QNM Lab",
      description: "Drag a discontinuity in a black hole's potential and watch its quasinormal modes move.",
      display: "standalone",
      theme_color: "#17578f",
      background_color: "#f5f3ee",
      icons: [192, 512].map((size: number) => ({
        src: `icon-${size}.png`,
        sizes: `${size}x${size}`,
        type: "image/png",
      })),
    },
    workbox: {
      globPatterns: ["**/*.{html,js,css,svg,txt,woff2}"],
      // The first visit's tab is covered too, for the parts that it has not loaded yet.
      clientsClaim: true,
      // There is one page, and other paths under the same host are not ours to answer.
      navigateFallback: null,
      ignoreURLParametersMatching: [/./],
      inlineWorkboxRuntime: true,
    },
  });
}
