export const ExitCode = { fine: 0, programFailed: 1, badInput: 2 } as const;
