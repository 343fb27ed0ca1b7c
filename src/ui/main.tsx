import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./base.css";
import { App } from "./App.tsx";
import { followWithAddress } from "./session/address.ts";
import { openAddress } from "./session/arrival.ts";
import { listenToKeys } from "./session/keys.ts";
import { openFile } from "./session/opening.ts";
import { leavePresentingWithFullScreen } from "./session/presenting.ts";

followWithAddress();
listenToKeys();
leavePresentingWithFullScreen();
addEventListener("popstate", openAddress);
addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
});
addEventListener("drop", (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  openFile(file);
});
openAddress();

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
