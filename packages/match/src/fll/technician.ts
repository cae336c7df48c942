// The rules for handling and launching the robot.
import { InputError, ROBOT, type Robot, startingTokens, wearing, wornBy } from '@inktrack/formats';
import { length2, type Place, wrapDeg } from '@inktrack/geometry';
import type { Handling, Note, Preparation, TableRefusal, TableState } from '@inktrack/protocol';
import type { SimProp } from '@inktrack/sim';
import { Hands, type Stance } from './hands.ts';
import type { Things } from './things.ts';

/** A robot that has been handled is under way once it has moved this far. */
const UNDER_WAY = { mm: 4, degrees: 3 };

const tenths = (value: number): number => Math.round(10 * value) / 10 + 0;
const idsOf = (props: SimProp[]): string[] => props.flatMap(({ design }) => design.id ?? []);

function dressed(design: Robot, attachments: string[]): Robot | undefined {
  try {
    return wearing(design, attachments);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export class Technician {
  private tokens: number;
  private launches = 0;
  private readonly hands: Hands;
  /** As a hand last meant to leave the robot. */
  private stance: Stance;
  /** From being handled until its launch: where it really stands, and whether it may start from there. */
  private waiting: { at: Place; mayStart: boolean } | undefined;
  private launchedWith: SimProp[] = [];
  private readonly put = new Map<string, Place>();
  private readonly forfeited: SimProp[] = [];

  constructor(
    private readonly things: Things,
    private readonly log: (note: Note) => void,
  ) {
    this.hands = new Hands(things);
    this.tokens = startingTokens(things.season.game.sheet);
    this.stance = { design: things.seat.design, place: this.whereItIs(), cargo: [] };
  }

  /** Sets the table up. Unless `isExact`, a place that will not do gives way to one that will. */
  prepare(place: Place, { put, cargo }: Preparation, isExact: boolean): TableRefusal | undefined {
    const { hands, things } = this;
    for (const { thing, place } of put) {
      const prop = this.atHand().find(({ design }) => design.id === thing);
      if (!prop) continue;
      // Each may stand where the robot or a later one starts, so none is checked against the rest.
      if (things.areaOf('homes', prop.pieces({ ...prop.design.pose, position: [place.x, place.y, 0] })))
        this.setAside(prop, place);
    }
    const loads = [...new Set(cargo)].map((thing) => this.atHand().find(({ design }) => design.id === thing));
    const wanted = { ...this.stance, place, cargo: loads.flatMap((prop) => prop ?? []) };
    const fault = hands.faultOf(wanted);
    const stance = isExact || !fault ? wanted : (hands.nudged(wanted) ?? hands.anywhere(wanted) ?? wanted);
    this.adopt(stance);
    return loads.includes(undefined) ? 'thingNotHome' : stance === wanted ? fault : undefined;
  }

  handle(handling: Handling): TableRefusal | undefined {
    if (handling.act === 'fetch') return this.fetch();
    const prop = 'thing' in handling ? this.atHand().find(({ design }) => design.id === handling.thing) : undefined;
    if ('thing' in handling && !prop) return 'thingNotHome';
    if (handling.act === 'put' && prop) return this.putDown(prop, handling.place);
    const home = this.homeOfRobot();
    if (!home) return 'robotNotHome';
    const stance = this.standing();
    if (handling.act === 'place') return this.move({ ...stance, place: handling.place }, home);
    if (handling.act === 'wear') {
      const design = dressed(stance.design, handling.attachments);
      return design ? this.makeRoom({ ...stance, design }, home) : 'attachmentsClash';
    }
    if (!prop || stance.cargo.includes(prop)) return undefined;
    return this.makeRoom({ ...stance, cargo: [...stance.cargo, prop] }, this.things.areaOf('homes', prop.pieces()));
  }

  /** A finger on the hub is a hand on the robot. */
  press(): TableRefusal | undefined {
    if (!this.homeOfRobot()) return 'robotNotHome';
    if (!this.waiting && this.things.seat.robot.atRest) {
      this.stance = this.standing();
      this.waiting = { at: this.whereItIs(), mayStart: this.mayStartWhereItIs() };
    }
    return undefined;
  }

  /** Call it before the program starts. */
  launch(entry?: string): TableRefusal | undefined {
    if (!this.canLaunch()) return 'outsideLaunchArea';
    this.stance = { ...this.standing(), cargo: [] };
    this.launchedWith = this.atHand();
    this.waiting = undefined;
    this.launches++;
    this.log({ what: 'launch', entry });
    return undefined;
  }

  /** A program that runs on, as a menu does, launches by driving off. A bad launch is put back, and costs nothing. */
  afterStep(): void {
    const { waiting } = this;
    const { seat } = this.things;
    if (!waiting || seat.finished) return;
    const { x, y, heading } = this.whereItIs();
    const { at } = waiting;
    if (length2(x - at.x, y - at.y) < UNDER_WAY.mm && Math.abs(wrapDeg(heading - at.heading)) < UNDER_WAY.degrees)
      return;
    const why = this.launch();
    if (!why) return;
    seat.park();
    this.adopt(this.stance);
    this.log({ what: 'refused', why });
  }

  state() {
    const { tokens, launches, stance, things } = this;
    const { x, y, heading } = stance.place;
    return {
      tokens,
      launches,
      isHome: this.homeOfRobot() !== undefined,
      canLaunch: this.canLaunch(),
      place: { x, y, heading },
      worn: wornBy(things.seat.design),
      atHand: idsOf(this.atHand()),
      cargo: idsOf(stance.cargo),
      put: [...this.put].map(([thing, place]) => ({ thing, place })),
      forfeited: idsOf(this.forfeited),
    } satisfies Partial<TableState>;
  }

  private fetch(): undefined {
    const { things, hands } = this;
    const home = this.homeOfRobot();
    const cargo = home ? this.stance.cargo : this.interrupt();
    things.seat.park();
    const back = { ...this.stance, cargo };
    const mayGoBack = !home || things.season.game.carryBetweenHomes || hands.areaOf('homes', back) === home;
    const wanted = mayGoBack ? back : this.standing();
    this.adopt(hands.nudged(wanted) ?? hands.anywhere(wanted) ?? wanted);
    return undefined;
  }

  /** What the robot has picked up since its launch goes to the referee. Returns what it brought along and still has. */
  private interrupt(): SimProp[] {
    const touched = this.things.touchedBy(ROBOT);
    const held = [...this.things.loose.values()].filter(({ body }) => touched.has(body));
    const lost = held.filter((prop) => !this.launchedWith.includes(prop));
    for (const prop of lost) prop.remove();
    this.forfeited.push(...lost);
    this.tokens = Math.max(0, this.tokens - 1);
    this.log({ what: 'interruption', tokens: this.tokens, forfeited: idsOf(lost) });
    return held.filter((prop) => !lost.includes(prop));
  }

  private putDown(prop: SimProp, place: Place): TableRefusal | undefined {
    const { things } = this;
    const target = prop.pieces({ ...prop.design.pose, position: [place.x, place.y, 0] });
    const fault =
      this.hands.faultOfPutting(prop, place) ??
      this.faultOfCarrying(things.areaOf('homes', prop.pieces()), things.areaOf('homes', target));
    if (fault) return fault;
    this.setAside(prop, place);
    const { cargo } = this.stance;
    if (cargo.includes(prop)) this.adopt({ ...this.stance, cargo: cargo.filter((each) => each !== prop) });
    return undefined;
  }

  private setAside(prop: SimProp, place: Place): void {
    this.hands.put(prop, place);
    this.put.set(prop.design.id ?? '', place);
  }

  private makeRoom(stance: Stance, from: string | undefined): TableRefusal | undefined {
    return this.move(this.hands.nudged(stance) ?? stance, from);
  }

  private move(stance: Stance, from: string | undefined): TableRefusal | undefined {
    const fault = this.hands.faultOf(stance) ?? this.faultOfCarrying(from, this.hands.areaOf('homes', stance));
    if (!fault) this.adopt(stance);
    return fault;
  }

  private faultOfCarrying(from: string | undefined, to: string | undefined): TableRefusal | undefined {
    return from === to || this.things.season.game.carryBetweenHomes ? undefined : 'otherHome';
  }

  private adopt(stance: Stance): void {
    this.stance = stance;
    this.hands.setDown(stance);
    this.waiting = { at: this.whereItIs(), mayStart: this.hands.areaOf('launchAreas', stance) !== undefined };
  }

  /** One that has driven home stands where it stopped. */
  private standing(): Stance {
    if (this.waiting) return this.stance;
    const { x, y, heading } = this.whereItIs();
    return { ...this.stance, place: { x: tenths(x), y: tenths(y), heading: tenths(heading) } };
  }

  private whereItIs(): Place {
    const { chassis, gyro } = this.things.seat.robot;
    const [x, y] = chassis.pose().position;
    return { x, y, heading: gyro.compass };
  }

  private canLaunch(): boolean {
    return this.waiting?.mayStart ?? this.mayStartWhereItIs();
  }

  private mayStartWhereItIs(): boolean {
    return this.things.areaOfRobot('launchAreas') !== undefined;
  }

  private homeOfRobot(): string | undefined {
    const { things, waiting } = this;
    return things.areaOfRobot('homes') ?? (waiting && this.hands.areaOf('homes', this.stance));
  }

  private atHand(): SimProp[] {
    const { things } = this;
    return [...things.loose.values()].filter((prop) => !prop.isGone && things.areaOf('homes', prop.pieces()));
  }
}
