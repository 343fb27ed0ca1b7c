/** A script, a worker or a stylesheet of the page did not arrive. */
export class NotLoaded extends Error {
  constructor() {
    super(
      "This part of Backjump could not be loaded. Check the network and try again. If that does not help, reload the page.",
    );
  }
}
