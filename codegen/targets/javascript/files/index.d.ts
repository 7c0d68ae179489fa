import type { Envelope, Fields, Frame } from "./records";

export type * from "./records";

/** The Kaitai parser's object for one packet. Its other members follow the schemas, in camel case. */
export interface UatReport {
  readonly packetType: number;
  readonly toa: number;
  readonly tor: number;
  readonly payload: Uint8Array;
  readonly [member: string]: any;
}

/** A key with no value is left out. `payload` is hex. */
export type UatRecord = Envelope & Fields & { payload: string };

export const DamageKind: Readonly<{
  NOISE: "noise";
  TRUNCATED: "truncated";
  ESCAPE: "escape";
  LENGTH: "length";
  CHECKSUM: "checksum";
}>;
export type DamageKind = (typeof DamageKind)[keyof typeof DamageKind];

/** Finds packets in chunks of wire bytes. Damage is told once a stretch. */
export class Framer {
  constructor(onReport: (report: UatReport) => void, onDamage?: (kind: DamageKind, offset: number) => void);
  feed(bytes: Iterable<number>): void;
  /** Ends the input. What is left of a packet is damage. */
  close(): void;
}

/** Values that no packet can hold. */
export class RecordError extends Error {
  readonly key: string;
  readonly reason: string;
}

export function toRecord(report: UatReport): UatRecord;

/** An uplink's frames. Any other report gives undefined. */
export function framesOf(report: UatReport): Frame[] | undefined;

/** In degrees. Undefined for a reserved scale, or a block beyond a pole. */
export function blockBounds(
  blockNumber: number,
  scale?: number,
  southern?: boolean,
): { west: number; south: number; east: number; north: number } | undefined;

/** The packet for a record's values, each rounded to its nearest code. Throws a RecordError. */
export function encode(record: Partial<Envelope> & Fields): Uint8Array;

/** One packet as it goes on the wire. Throws a RecordError. */
export function frame(packetType: number, toa: number, tor: number, payload: Iterable<number>): Uint8Array;
