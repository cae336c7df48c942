import { DIALECTS, layOut, type Program, type Robot, type Start } from '@inktrack/formats';
import { type Pose, rgbFromHex, rotationFromAngles, scramble } from '@inktrack/geometry';
import {
  type Devices,
  type Entrant,
  type Inspection,
  type InspectorParts,
  type OutCause,
  PENDING,
  type Printout,
  type ProgramStatus,
  type RemoteCall,
  type RobotResult,
  SEAT_COLORS,
  type SensorName,
  type Standing,
  type Steering,
  type TeamPlace,
  TICKS_PER_SECOND,
} from '@inktrack/protocol';
import { catchesStopButton, dialectOf, Forbidden, type RunningProgram } from '@inktrack/python';
import { Flaws, inspect, SimRobot } from '@inktrack/sim';
import { withBans } from './bans.ts';
import { HandDrive } from './hand-drive.ts';
import type { Match } from './match.ts';
import { answer } from './remote-drive.ts';

const HANDS_OFF: Steering = { forward: 0, turn: 0, pen: true };
const DRY_NOTICE = '[A pen has run out of ink.]\n';

const rounded = (value: number): number => Math.round(value * 100) / 100 + 0;

const devicesOf = (design: Robot): string =>
  JSON.stringify(
    layOut(design).map(({ parts }) =>
      parts.flatMap(({ part, pose }) => (part.type === 'block' || part.type === 'caster' ? [] : [part, pose])),
    ),
  );

/** One entrant in a match: its robot, whoever drives it, and how it has fared. */
export class Seat {
  readonly name: string;
  readonly color: string;
  /** In a mode without teams, each robot has one to itself. */
  readonly team: number;
  readonly member: number;
  readonly flaws: Flaws | undefined;
  design: Robot;
  robot: SimRobot;
  place = 1;
  score = 0;
  out: { cause: OutCause; tick: number; inkOf?: number } | undefined;
  private readonly banned: SensorName[];
  /** The robot's devices as a program may use them. */
  private devices: Devices;
  private driver: Program | Steering;
  private program: RunningProgram | undefined;
  private hand: HandDrive | undefined;
  /** The state of a program that runs in its player's browser, and `done` for a robot that is parked. */
  private remote: ProgramStatus | undefined;
  /** Why the server stopped such a program, if it did. */
  private refusal: string | undefined;
  private printouts: Printout[] = [];
  private earlierTravelMm = 0;
  private catchesStop: boolean | undefined;
  private toldOfDryPen = false;

  constructor(
    private readonly match: Match,
    readonly index: number,
    entrant: Entrant & TeamPlace,
    start: Start,
  ) {
    const { noise, seed } = match.setup;
    this.flaws = noise && new Flaws(noise, seed, index);
    const { x, y, heading } = this.flaws?.misplace(start) ?? start;
    this.name = entrant.name;
    this.color = SEAT_COLORS[entrant.colorIndex];
    this.team = entrant.team;
    this.member = entrant.member;
    this.banned = entrant.banned ?? [];
    this.design = entrant.robot;
    const position = [x, y, match.world.scenery.solids.groundHeight(x, y, start.z)] satisfies Pose['position'];
    this.robot = this.build({ position, rotation: rotationFromAngles(heading) });
    this.devices = withBans(this.robot.devices, this.banned);
    this.driver = entrant.program ?? HANDS_OFF;
  }

  get travelledMm(): number {
    return this.earlierTravelMm + this.robot.travelledMm;
  }

  get status(): ProgramStatus {
    return this.program?.status ?? this.remote ?? 'running';
  }

  /** Whether it has a program, and that has ended. */
  get finished(): boolean {
    return this.status !== 'running';
  }

  /** Whether its player can steer it from moment to moment: by hand, from a browser, or by buttons that its program reads. */
  get heedsPlayer(): boolean {
    return this.hand !== undefined || (!this.finished && (!this.program || this.robot.hub.buttons.watched));
  }

  /** Starts the program from its first line, or hands the robot to its driver. */
  restart(): void {
    if ('entry' in this.driver) this.run(this.driver);
    else this.steer(this.driver);
  }

  run(program: Program): void {
    this.stopDriving();
    this.driver = program;
    const seed = scramble(scramble(this.match.setup.seed) + this.index);
    const dialect = dialectOf(program);
    this.robot.hub.begin(DIALECTS[dialect].hub);
    this.program = this.match.engine.python.start(program, { devices: this.devices, seed, dialect });
  }

  /** From now on the robot takes calls from outside. The program only says which hub it has. */
  runElsewhere(program: Program): void {
    this.stopDriving();
    this.driver = HANDS_OFF;
    this.remote = 'running';
    this.robot.hub.begin(DIALECTS[dialectOf(program)].hub);
  }

  /** A program that the server has stopped gets no more answers, so it does not run on in its browser. */
  call(call: RemoteCall): number {
    if (this.remote !== 'running') return this.refusal ? PENDING : 0;
    try {
      return answer(this.devices, call);
    } catch (error) {
      if (!(error instanceof Forbidden)) throw error;
      this.release(true);
      this.refusal = error.message;
      this.printouts.push({ seat: this.index, kind: 'error', text: error.message });
      return PENDING;
    }
  }

  release(failed = false): void {
    if (this.remote !== 'running') return;
    this.remote = failed ? 'error' : 'done';
    this.letGo();
  }

  /** Undefined if no part is open, or the robot has left. */
  inspect(parts: InspectorParts): Inspection | undefined {
    if (!parts.beams && this.robot.scanner) this.robot.scanner.asked = undefined;
    return !this.out && (parts.values || parts.beams) ? inspect(this.robot, parts, this.match.tick) : undefined;
  }

  /** Steering by hand stops the program. */
  steer(steering: Steering): void {
    if (!this.hand) {
      this.stopDriving();
      this.hand = new HandDrive(this.robot);
    }
    this.driver = steering;
    this.hand.steer(this.match.mode.handSpeed(steering.forward), steering.turn, steering.pen);
  }

  /** Stops the program, and leaves the robot with nobody to drive it. */
  park(): void {
    this.stopDriving();
    this.remote = 'done';
  }

  /** The new robot stands where the old one stood. Call `restart` to set it going. */
  replaceRobot(design: Robot): void {
    const [x, y, z, ...rotation] = this.robot.track();
    this.stopDriving();
    this.rebuild(design, { position: [x, y, z], rotation: [rotation[0], rotation[1], rotation[2], rotation[3]] });
  }

  /** Whether a program is running that would run on if the robot became this one. */
  runsOnAs(design: Robot): boolean {
    return !this.finished && (design === this.design || devicesOf(design) === devicesOf(this.design));
  }

  /** Puts the robot down by hand, perhaps with other attachments. Unless its program runs on, its arms go back to rest. */
  setDown(design: Robot, pose: Pose): void {
    const isAnother = design !== this.design;
    if (this.runsOnAs(design)) {
      this.design = design;
      if (isAnother) this.robot.refit(design);
      this.robot.carry(pose);
    } else {
      this.park();
      this.rebuild(design, pose);
    }
    if (isAnother) this.match.tell({ kind: 'robot', tick: this.match.tick, seat: this.index, robot: design });
  }

  /** When a program ends, the motors coast, as on a hub. */
  letGo(): void {
    this.robot.motors.closeAll();
    this.robot.hub.end();
  }

  /** Gives the program its turn. */
  think(): void {
    const { program } = this;
    if (this.remote === 'running' && this.robot.hub.buttons.takeStop()) this.release();
    if (program?.status !== 'running') return;
    const stop = this.robot.hub.buttons.takeStop();
    if (stop) program.stop(stop === 'asked' && this.survivesStopButton());
    program.tick();
    if (!this.finished) return;
    this.letGo();
    this.collectOutput();
    if (program.error !== null) this.printouts.push({ seat: this.index, kind: 'error', text: program.error });
  }

  /** Marks the robot as out. The first cause on a tick is the one that counts. */
  knockOut(cause: OutCause, inkOf?: number): void {
    this.out ??= { cause, inkOf, tick: this.match.tick };
  }

  movePrintoutsTo(all: Printout[]): void {
    this.collectOutput();
    if (this.printouts.length > 0) all.push(...this.printouts.splice(0));
  }

  standing(): Standing {
    const { place, score, out } = this;
    return { place, score, outAt: out ? out.tick / TICKS_PER_SECOND : null, outCause: out?.cause ?? null };
  }

  result(): RobotResult {
    const heading = rounded(this.robot.gyro.compass);
    return {
      name: this.name,
      status: this.status,
      error: this.program?.error ?? this.refusal ?? null,
      x: rounded(this.robot.position[0]),
      y: rounded(this.robot.position[1]),
      heading: heading === -180 ? 180 : heading,
      travelled: rounded(this.travelledMm),
      ink: rounded(this.match.world.ink.lengthOf(this.index)),
      ...this.standing(),
    };
  }

  private build(pose: Pose): SimRobot {
    return new SimRobot(this.match.world, this.index, this.design, pose, rgbFromHex(this.color), this.flaws);
  }

  private rebuild(design: Robot, pose: Pose): void {
    this.earlierTravelMm = this.travelledMm;
    this.robot.remove();
    this.design = design;
    this.robot = this.build(pose);
    this.devices = withBans(this.robot.devices, this.banned);
  }

  private survivesStopButton(): boolean {
    this.catchesStop ??= 'entry' in this.driver && catchesStopButton(this.driver);
    return this.catchesStop;
  }

  private stopDriving(): void {
    this.collectOutput();
    this.program = undefined;
    this.catchesStop = undefined;
    this.hand = undefined;
    this.remote = undefined;
    this.refusal = undefined;
    this.robot.resetDevices();
  }

  private collectOutput(): void {
    let text = this.program?.takeOutput() ?? '';
    if (!this.toldOfDryPen && this.robot.pens.some((pen) => pen.trail.dry)) {
      this.toldOfDryPen = true;
      text += DRY_NOTICE;
    }
    if (text) this.printouts.push({ seat: this.index, kind: 'print', text });
  }
}
