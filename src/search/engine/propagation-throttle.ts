/** Theory propagation is judged after this many conflicts. */
const TRIAL = 500;

/** It pays if it has a part in at least this share of them. */
const LEAST_SHARE = 0.02;

/**
 * Switches theory propagation off where few conflicts owe anything to it (Nieuwenhuis and Oliveras 2005, 5.3). A search can change its
 * character, so propagation gets another trial after a pause, which doubles with each failure in a row.
 */
export class PropagationThrottle {
  isOn = true;
  private conflictsLeft = TRIAL;
  private helped = 0;
  private pause = TRIAL;

  /** `wasHelped`: its analysis went through a literal that the theory had propagated. */
  noteConflict(wasHelped: boolean): void {
    if (wasHelped) this.helped++;
    if (--this.conflictsLeft > 0) return;
    if (this.isOn) this.pause = this.helped < LEAST_SHARE * TRIAL ? 2 * this.pause : TRIAL;
    this.isOn = this.pause === TRIAL || !this.isOn;
    this.conflictsLeft = this.isOn ? TRIAL : this.pause;
    this.helped = 0;
  }
}
