import type { Bout, FormatName, Group, TableRow, TournamentEvent, TournamentPlan } from '@inktrack/protocol';
import type { Format, MakeFormat } from './format.ts';
import { heats } from './formats/heats.ts';
import { knockout } from './formats/knockout.ts';
import { challenge, ladder, rivalsFor } from './formats/ladder.ts';
import { roundRobin } from './formats/round-robin.ts';
import { Ledger } from './ledger.ts';
import { standingsOf } from './standings.ts';

const FORMATS: Record<FormatName, MakeFormat> = { 'round-robin': roundRobin, knockout, heats, ladder };

/** A plan and the events so far. It plays no match itself, and results give the same standings in any order. */
export class Tournament {
  private readonly ledger: Ledger;
  private readonly format: Format;
  private table: TableRow[] | undefined;

  constructor(readonly plan: TournamentPlan) {
    this.ledger = new Ledger(plan);
    this.format = FORMATS[plan.format](this.ledger);
  }

  get entrants(): string[] {
    return this.ledger.entrants;
  }

  get bouts(): Bout[] {
    return [...this.ledger.bouts.values()];
  }

  get groups(): Group[] {
    return this.format.groups;
  }

  get standings(): TableRow[] {
    this.table ??= standingsOf(this.ledger, this.format);
    return this.table;
  }

  /** The bouts that can be played now, the earliest first. */
  get due(): Bout[] {
    return this.bouts.filter(({ state }) => state === 'due').sort((a, b) => a.round - b.round);
  }

  get progress(): { played: number; total: number } {
    const { bouts } = this;
    const played = bouts.filter(({ state }) => state === 'played').length;
    return { played, total: bouts.filter(({ state }) => state !== 'off').length + this.format.unbooked() };
  }

  /** A ladder never is. */
  get isOver(): boolean {
    return this.plan.format !== 'ladder' && this.bouts.every(({ state }) => state !== 'due');
  }

  /** Only a knockout and heats have one. */
  isFinal({ round }: Bout): boolean {
    return this.groups.filter((group) => group.round === round).length === 1;
  }

  get leaders(): string[] {
    return this.standings.filter(({ rank, isWithdrawn }) => rank === 1 && !isWithdrawn).map(({ entrant }) => entrant);
  }

  seedOf({ key }: Bout): number {
    return this.ledger.seedOf(key);
  }

  /** The event that puts an entrant's new program on a ladder. */
  challengeBy(entrant: string): TournamentEvent {
    return { kind: 'challenge', entrant, rivals: rivalsFor(entrant, this.standings) };
  }

  /** Whether an event can happen now. A bout takes one result, and only with the sides that it has now. */
  allows(event: TournamentEvent): boolean {
    const { ledger } = this;
    const isPlaying = (entrant: string): boolean => ledger.entrants.includes(entrant) && ledger.isIn(entrant);
    if (event.kind === 'withdraw') return isPlaying(event.entrant) && !this.isOver;
    if (event.kind === 'challenge') {
      const isRival = (rival: string): boolean => rival !== event.entrant && isPlaying(rival);
      return this.plan.format === 'ladder' && ledger.isIn(event.entrant) && event.rivals.every(isRival);
    }
    const bout = ledger.bouts.get(event.bout);
    return bout?.state === 'due' && [event.places, event.failed].every(({ length }) => length === bout.sides.length);
  }

  /** One that it does not allow changes nothing. */
  apply(event: TournamentEvent): boolean {
    if (!this.allows(event)) return false;
    if (event.kind === 'withdraw') this.ledger.withdraw(event.entrant);
    if (event.kind === 'challenge') challenge(this.ledger, event.entrant, event.rivals);
    if (event.kind === 'result') {
      const { places, failed, matchId } = event;
      Object.assign(this.ledger.bouts.get(event.bout) ?? {}, { state: 'played', result: { places, failed, matchId } });
    }
    this.format.advance();
    this.table = undefined;
    return true;
  }
}
