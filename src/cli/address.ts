/** Only this computer can reach the page. */
export const HOST = "127.0.0.1";

/** The year of Davis, Logemann and Loveland's paper. */
export const DEFAULT_PORT = 1962;

export const addressOf = (port: number): string => `http://${HOST}:${port}/`;
