import { expose } from "comlink";
import { afterEach, beforeEach, vi } from "vitest";
import { Run } from "../../../src/search/run.ts";
import { session, useSession } from "../../../src/ui/session/store.ts";
import { planningWith } from "../../../src/ui/workers/planning.ts";
import { Searcher } from "../../../src/ui/workers/search.ts";
import { answered } from "../../support/build.ts";

/** Plans on this thread, through a port, and answers questions in place. */
class InPlace extends Searcher {
  constructor() {
    super(() => {
      const { port1, port2 } = new MessageChannel();
      expose(planningWith(Run), port2);
      return Object.assign(port1, { terminate: () => port1.close() });
    });
  }

  override runTask = async (task) => answered(task);
}

/** Gives each test a new session, in a tab that has only an address and a history. */
export function withSession() {
  const tab = { entries: [], at: 0 };
  const entry = () => tab.entries[tab.at];
  const replaceState = (state, _, href) =>
    tab.entries.splice(tab.at, Infinity, { state, url: new URL(href) });
  beforeEach(() => {
    tab.at = 0;
    replaceState(null, "", "https://example.org/");
    vi.stubGlobal("location", new Proxy({}, { get: (_, name) => entry().url[name] }));
    vi.stubGlobal("history", {
      get state() {
        return entry().state;
      },
      replaceState,
      pushState: (...given) => {
        tab.at++;
        replaceState(...given);
      },
    });
    const searcher = new InPlace();
    const searchers = { planning: searcher, propositional: searcher, opening: searcher, outcome: searcher };
    useSession.setState({ ...useSession.getInitialState(), searchers }, true);
  });
  afterEach(async () => {
    clearTimeout(session().addressTimer);
    await Promise.all([session().plannedRun?.fetching, session().libraryWrites]);
    vi.unstubAllGlobals();
  });
  return tab;
}
