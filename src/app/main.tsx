import "@fontsource-variable/stix-two-text/wght.css";
import "@fontsource-variable/stix-two-text/wght-italic.css";
import "./ui/theme.css";
import "./ui/ui.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { connectAddress } from "./state/link/address.ts";
import { keepForOffline } from "./features/offline/register.ts";
import { connectPresentation } from "./features/present/connect.ts";
import { connectAutosave } from "./state/saved/autosave.ts";
import { App } from "./shell/App.tsx";
import { connectRecovery } from "./shell/recovery.ts";
import { ErrorBoundary } from "./ui/ErrorBoundary.tsx";
import { connectBack } from "./ui/back.ts";
import { guarded, watchFaults } from "./ui/faults.ts";
import { watchLoads } from "./ui/reload.ts";

watchFaults();
watchLoads();
// Before the first render, so that the default scene never flashes up in place of a link's.
for (const start of [
  connectPresentation,
  connectBack,
  connectAddress,
  connectAutosave,
  connectRecovery,
  keepForOffline,
])
  guarded(start)();

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <ErrorBoundary name="The page">
      <App />
    </ErrorBoundary>
  </StrictMode>,
);
