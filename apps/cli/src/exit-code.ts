export const ExitCode = { fine: 0, failed: 1, badInput: 2, otherEngine: 3 } as const;
