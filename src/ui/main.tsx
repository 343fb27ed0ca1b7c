import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./fonts/fonts.css";
import "./embedded.css";
import "./base.css";
import { App } from "./App.tsx";
import { fetchAheadOfNeed } from "./loading/ahead-of-need.ts";
import { followWithAddress } from "./session/address.ts";
import { listenForFiles } from "./session/dropping.ts";
import { listenToKeys } from "./session/keys.ts";
import { openAddress, openOnLoad } from "./session/open-url.ts";
import { leavePresentingWithFullScreen } from "./session/presenting.ts";
import { rescueOnLeaving } from "./session/rescue.ts";
import { EMBEDDED, keepForOffline } from "./session/surroundings.ts";

if (!EMBEDDED) {
  followWithAddress();
  rescueOnLeaving();
  listenForFiles();
}
keepForOffline();
fetchAheadOfNeed();
listenToKeys();
leavePresentingWithFullScreen();
addEventListener("popstate", () => openAddress());
openOnLoad();

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
