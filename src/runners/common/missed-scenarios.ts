/** How often code has asked for the running scenario when there was none. Lint goes by it, since a parser may catch the error. */
export const missedScenarios: { count: number } = { count: 0 };
