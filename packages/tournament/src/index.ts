export { boutSetup, resultOf, type Side, trialSetup, verdictOf } from './bout-setup.ts';
export { matchesCsv, standingsCsv } from './csv.ts';
export { Tournament } from './tournament.ts';
