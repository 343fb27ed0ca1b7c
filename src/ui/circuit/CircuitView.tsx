import { type ReactNode, useMemo } from "react";
import { circuitPicture } from "../../theories/bitvectors/picture/picture.ts";
import { wiringOf } from "../../theories/bitvectors/picture/wiring.ts";
import { Picture } from "../picture/Picture.tsx";
import { useRoom } from "../picture/use-room.ts";
import { useScene } from "../session/store.ts";

/** Nothing in the picture can be clicked. */
const ignore = (): void => {};

export default function CircuitView(): ReactNode {
  const { derivation, problem, state } = useScene();
  const { source } = derivation;
  const [roomRef, room] = useRoom();
  const wiring = useMemo(() => source && wiringOf(source, problem), [source, problem]);
  return (
    <div ref={roomRef} className="blocks">
      {room && (
        <Picture
          onAction={ignore}
          picture={circuitPicture(problem, wiring, state.trail.literals(), room.width)}
        />
      )}
    </div>
  );
}
