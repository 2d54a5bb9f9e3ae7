/** How long an interrupted test command has to close its browsers and servers. */
export const STOP_MILLISECONDS = 5000;
