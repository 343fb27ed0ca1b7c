import { useEffect } from "react";
import { create } from "zustand";
import type { Problem } from "../../logic/problem.ts";
import type { Inspection } from "../../search/inspect.ts";
import { maySplit } from "../../search/strategies.ts";
import { EngineFollower } from "../../teaching/engine/follower.ts";
import { type EngineScene, engineScene } from "../../teaching/engine/scene.ts";
import { changeoverOf } from "../session/changeover.ts";
import { report } from "../session/notices.ts";
import { useScene, useSession, wasStoppedHere } from "../session/store.ts";
import { Channel } from "../workers/channel.ts";
import type { InspectApi } from "./inspect.worker.ts";

const channel = new Channel<InspectApi>(
  () => new Worker(new URL("./inspect.worker.ts", import.meta.url), { type: "module" }),
);

/** How long the engine may go on with a reading that is no longer wanted, if its search need not end. */
const GRACE_MS = 1000;

/** Here or in the worker, since it had this many atoms. */
const mayHaveGrown = (problem: Problem, atomCount: number): boolean =>
  maySplit(problem) || problem.atomCount !== atomCount;

function createFollower(): EngineFollower {
  let loaded: Problem | undefined;
  let atomCount = 0;
  return new EngineFollower({
    start(problem, start) {
      const changed = problem === loaded && !mayHaveGrown(problem, atomCount) ? undefined : problem;
      loaded = problem;
      atomCount = problem.atomCount;
      return channel.call((remote) => remote.start(start, changed));
    },
    follow: (marks, readFrom) => channel.call((remote) => remote.follow(marks, readFrom)),
    inspect: (position) => channel.call(async (remote) => (await remote.inspect(position)) as Inspection),
  });
}

let follower = createFollower();
let queue: Promise<void> = Promise.resolve();

const useLatest = create<{ scene?: EngineScene; reached?: number }>(() => ({}));

interface Following {
  /** The last one read for this problem. It stays until the next arrives, so that a step does not flicker. */
  readonly scene: EngineScene | undefined;
  readonly stale: boolean;
  /** How far the engine has come, on a long way. */
  readonly reached: number | undefined;
}

/** Precondition: there is no `objectionTo` the strategy. */
export function useEngineScene(): Following {
  const { derivation, next } = useScene();
  const paused = useSession((state) => state.activity === "running" || wasStoppedHere(state));
  const { scene, reached } = useLatest();
  const { problem, line, position, strategy, settings } = derivation;
  const planned = position === line.length ? next : undefined;

  // biome-ignore lint/correctness/useExhaustiveDependencies: the rest of the derivation is nothing to the engine
  useEffect(() => {
    let wanted = !paused;
    let atWork = false;
    const progress = (reached: number): boolean => {
      useLatest.setState({ reached });
      return wanted;
    };
    queue = queue
      .then(async () => {
        atWork = true;
        const inspection =
          wanted && (await follower.inspect(derivation, planned, progress, changeoverOf(derivation)));
        if (inspection)
          useLatest.setState({ scene: engineScene(derivation, inspection), reached: undefined });
      })
      .catch((error) => {
        follower = createFollower();
        report(error);
      })
      .finally(() => {
        atWork = false;
      });
    return () => {
      wanted = false;
      if (maySplit(problem)) setTimeout(() => atWork && channel.cancel(), GRACE_MS);
    };
  }, [line, position, strategy, settings, planned, paused]);

  const shown = scene?.derivation;
  const stale =
    shown?.line !== line ||
    shown.position !== position ||
    shown.settings !== settings ||
    shown.strategy !== strategy;
  return { scene: shown?.problem === problem ? scene : undefined, stale, reached };
}
