import { PORTS } from '@inktrack/formats';
import { type Rgb, reflection, rgb } from '@inktrack/geometry';
import {
  BLOB_FIELDS,
  CAMERA_PIXELS,
  DEVICE_CALL_NAMES,
  DEVICE_CALLS,
  type DeviceCall,
  type Devices,
  PENDING,
  Status,
  TEXT_CALL_NAMES,
  TEXT_CALLS,
} from '@inktrack/protocol';
import { type Blob, findBlobs } from './blobs.ts';
import { CallQueue } from './call-queue.ts';

/** These succeed on any device that a program has opened, and a steering loop makes them all the time. */
const UNAWAITED = /^(base\.drive|motor\.(run|dc)|claim\..*|hub\.mark|light\..*|speaker\.tone|screen\..*)$/;

/** Each sensor's colour by its port. Null if the page cannot give them, and the server must. */
export type Colors = Record<string, Rgb> | null;

/** A robot as a program in the browser has it. What it sees comes from the page, and all else from the server. */
export class LocalDevices {
  readonly queue = new CallQueue();
  colors: Colors | undefined;
  private wantsColors = false;
  private readonly mentioned = new Set<DeviceCall>();
  private shutter: 'closed' | 'open' | Status = 'closed';
  private picture: Uint8ClampedArray = new Uint8ClampedArray(0);
  private blobs: Blob[] = [];

  constructor(private readonly want: (what: 'colors' | 'picture') => void) {}

  /** Without pixels, the page has no camera. */
  develop(pixels: Uint8ClampedArray | undefined): void {
    this.picture = pixels ?? this.picture;
    this.shutter = pixels ? Status.ok : Status.noDevice;
  }

  handlers(): Partial<Devices> {
    const forwarded = DEVICE_CALL_NAMES.map((name) => [name, (...values: number[]) => this.forward(name, values)]);
    const texts = TEXT_CALL_NAMES.map((name) => [
      name,
      (text: string, ...values: number[]) => {
        this.queue.tell({ name, text, values: values.slice(0, TEXT_CALLS[name].length) });
        return Status.ok;
      },
    ]);
    const own: Partial<Devices> = {
      'color.rgb': (port) => this.see('color.rgb', port, (color) => color),
      'color.reflection': (port) => this.see('color.reflection', port, reflection),
      'camera.capture': () => this.capture(),
      'camera.pixel': (x, y) => {
        const at = 4 * (y * CAMERA_PIXELS + x);
        return rgb(this.picture[at] ?? 0, this.picture[at + 1] ?? 0, this.picture[at + 2] ?? 0);
      },
      'camera.findBlobs': (...values) => {
        this.blobs = findBlobs(this.picture, values, values[6]);
        return this.blobs.length;
      },
      'camera.blob': (index, field) => this.blobs[index]?.[BLOB_FIELDS[field]] ?? 0,
    };
    return { ...Object.fromEntries(forwarded), ...own, text: Object.fromEntries(texts) };
  }

  private forward(name: DeviceCall, all: number[]): number {
    const call = { name, values: all.slice(0, DEVICE_CALLS[name].length) };
    if (!UNAWAITED.test(name)) return this.queue.ask(call);
    this.queue.tell(call);
    return Status.ok;
  }

  /** The server hears of the first of each call that the page answers, to offer colour cards and to enforce its bans. */
  private mention(name: DeviceCall, values: number[]): void {
    if (!this.mentioned.has(name)) this.queue.tell({ name, values });
    this.mentioned.add(name);
  }

  private see(name: DeviceCall, port: number, convert: (color: Rgb) => number): number {
    if (!this.wantsColors) this.want('colors');
    this.wantsColors = true;
    this.mention(name, [port]);
    if (this.colors === undefined) return PENDING;
    return this.colors ? convert(this.colors[PORTS[port]] ?? 0) : this.forward(name, [port]);
  }

  private capture(): number {
    const { shutter } = this;
    this.mention('camera.capture', []);
    if (shutter === 'closed') this.want('picture');
    this.shutter = typeof shutter === 'number' ? 'closed' : 'open';
    return typeof shutter === 'number' ? shutter : PENDING;
  }
}
