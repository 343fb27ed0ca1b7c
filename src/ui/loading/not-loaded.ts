/** A script, a worker or a stylesheet of the page did not arrive. */
export class NotLoaded extends Error {
  /** Of an error in a worker, the page gets the name but not the class. */
  override readonly name = "NotLoaded";

  constructor() {
    super(
      "This part of Backjump could not be loaded. Check the network and try again. If the site has been updated, reload the page.",
    );
  }
}

export const isNotLoaded = (error: unknown): error is NotLoaded =>
  error instanceof Error && error.name === "NotLoaded";
