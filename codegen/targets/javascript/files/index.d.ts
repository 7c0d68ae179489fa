import type { KaitaiUatReport } from "./kaitai";
import type { DecodedPayload, DialectMessages, Envelope, Fields, Frame, PacketKind } from "./records";

export type * from "./records";

/** One packet whose framing, length and checksum are valid. */
export interface Packet {
  /** The name of the packet type. */
  readonly type: PacketKind;
  /** The number of the packet type, from 0 to 255. */
  readonly packetType: number;
  /** The time of applicability (TOA), in tenths of a second since UTC midnight, modulo 25.6 s. */
  readonly toa: number;
  /** The time of reception (TOR), in units of 100 ns after the UTC second. */
  readonly tor: number;
  /** The payload without stuffing. It is a copy, so it stays valid when the input is reused. */
  readonly payload: Uint8Array;
}

/** The causes of damage. */
export const DamageKind: Readonly<{
  /** There are bytes outside a packet. */
  NOISE: "noise";
  /** A packet ends before its ETX. */
  TRUNCATED: "truncated";
  /** A DLE precedes a byte that needs no escape. */
  ESCAPE: "escape";
  /** The payload's length is wrong for the packet type. */
  LENGTH: "length";
  /** The checksum is wrong. */
  CHECKSUM: "checksum";
}>;
/** The cause of damage. */
export type DamageKind = (typeof DamageKind)[keyof typeof DamageKind];

/** A run of bytes that were skipped. It extends to the next valid packet. */
export interface Damage {
  /** Distinguishes damage from a `Packet`. */
  readonly type: "damage";
  /** The first fault in the run. */
  readonly kind: DamageKind;
  /** Where the run starts, in bytes from the start of the stream. */
  readonly offset: number;
}

/** The part of a web `ReadableStream` that is used, so that the DOM's types are not required. */
interface WebStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Uint8Array | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/**
 * Yields the packets and the damage in wire bytes, or in an iterable of chunks of them.
 * An error that the source throws is passed on unchanged.
 * @throws {TypeError} If a chunk is not a `Uint8Array`.
 */
export function readPackets(source: Uint8Array | Iterable<Uint8Array>): Generator<Packet | Damage, void, undefined>;

/**
 * Like `readPackets`, but also reads a Node.js stream, a web `ReadableStream` or another async
 * iterable. Leaving the loop early closes the stream.
 */
export function readPacketsAsync(
  source: Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array> | WebStream,
): AsyncGenerator<Packet | Damage, void, undefined>;

/** Finds packets in chunks that are pushed to it, for example by an event handler. */
export class PacketFramer {
  /**
   * Takes the next chunk, which may end anywhere, and returns the packets and damage found so far.
   * @throws {TypeError} If the chunk is not a `Uint8Array`.
   */
  feed(chunk: Uint8Array): Array<Packet | Damage>;
  /** Ends the input. An unfinished packet is returned as damage. */
  close(): Array<Packet | Damage>;
}

/** A payload cannot be decoded, because its length is wrong or it does not fit its dialect. */
export class DecodeError extends Error {
  /** In a dialect, the dotted path of the field at fault, such as `towers.0.lat`. */
  readonly path: string | undefined;
  /** Why the payload was refused. */
  readonly reason: string;
}

/**
 * Decodes a packet's payload. Returns undefined if the packet type has no known layout, or if the
 * payload does not fit its dialect. In that case, `decodeDialect` gives the reason.
 * @throws {DecodeError} If the length is wrong for the type. A packet from a framer never throws.
 */
export function decodePacket(packet: Pick<Packet, "packetType" | "payload">): DecodedPayload | undefined;

/**
 * Decodes a bare payload: an ADS-B message of 18 or 34 bytes, or an uplink of 432 bytes.
 * @throws {DecodeError} If the payload has another length.
 */
export function decodePayload(payload: Uint8Array): Extract<DecodedPayload, { type: "adsb" | "uplink" }>;

/**
 * Decodes the payload of a dialect.
 * @throws {DecodeError} If the payload does not fit the dialect, or a required member has no value.
 * @throws {TypeError} If the kit has no such dialect.
 */
export function decodeDialect<Type extends keyof DialectMessages>(type: Type, payload: Uint8Array): DialectMessages[Type];

/** A packet as one object. A key without a value is left out, and `payload` is in hex. */
export type UatRecord = Envelope & Fields & { payload: string };

/** Returns a packet's record, as in uatformat's JSON Lines but without an uplink's `frames`. */
export function toRecord(packet: Omit<Packet, "type">): UatRecord;

/**
 * Returns a record or a message as JSON. Unlike `JSON.stringify`, it writes a bigint with all its
 * digits, and NaN and the infinities as the strings "NaN", "Infinity" and "-Infinity".
 */
export function toJson(record: object): string;

/**
 * Returns an uplink's frames, or undefined for another packet type.
 * @throws {DecodeError} If the length is wrong for an uplink.
 */
export function framesOf(packet: Pick<Packet, "packetType" | "payload">): Frame[] | undefined;

/**
 * Returns the edges of a gridded product's block in degrees, east and north positive.
 * Returns undefined for a reserved scale, or for a block beyond a pole.
 */
export function blockBounds(
  blockNumber: number,
  scale?: number,
  southern?: boolean,
): { west: number; south: number; east: number; north: number } | undefined;

/** A record cannot be encoded. */
export class RecordError extends Error {
  /** The record key at fault. In a dialect, it can be a dotted path such as `towers.0.lat`. */
  readonly key: string;
  /** Why the key's value was refused. */
  readonly reason: string;
}

/** What a writer accepts for `T`: any member may be left out, and a number may be a bigint or a number. */
export type RecordInput<T> = T extends number | bigint
  ? number | bigint
  : T extends Array<infer Item>
    ? ReadonlyArray<RecordInput<Item>>
    : T extends object
      ? { [Key in keyof T]?: RecordInput<T[Key]> }
      : T;

/**
 * Returns the wire bytes of the packet for a record. Each value is rounded to its nearest code.
 * @throws {RecordError} If a key is unknown, or a value is out of range or conflicts with another.
 */
export function encode(record: Partial<Envelope> & RecordInput<Fields>): Uint8Array;

/**
 * Like `encode`, but returns the bare payload.
 * @throws {RecordError} If a key is unknown, or a value is out of range or conflicts with another.
 */
export function encodePayload(message: Partial<Envelope> & RecordInput<Fields>): Uint8Array;

/**
 * Returns the payload for a dialect's message. A count or a size that is 0 or left out is derived
 * from the data. A member that is computed from others is ignored.
 * @throws {RecordError} If a key is unknown, or a value is out of range or conflicts with another.
 * @throws {TypeError} If the kit has no such dialect.
 */
export function encodeDialect<Type extends keyof DialectMessages>(
  type: Type,
  message: RecordInput<DialectMessages[Type]>,
): Uint8Array;

/**
 * Returns the wire bytes of the packet for a payload. `toa` and `tor` have the units of `Packet`.
 * @throws {RecordError} If a number is out of range, or the length is wrong for the packet type.
 */
export function frame(packetType: number, toa: number, tor: number, payload: Iterable<number>): Uint8Array;

/**
 * The Kaitai parser's object for one packet. A member whose condition is false is undefined.
 * @deprecated Use `Packet` and `decodePacket`.
 */
export interface UatReport extends KaitaiUatReport {}

/**
 * Finds packets in chunks of wire bytes, and passes them to callbacks.
 * @deprecated Use `readPackets`, `readPacketsAsync` or `PacketFramer`.
 */
export class Framer {
  constructor(onReport: (report: UatReport) => void, onDamage?: (kind: DamageKind, offset: number) => void);
  /** Takes the next chunk. */
  feed(bytes: Iterable<number>): void;
  /** Ends the input. An unfinished packet is reported as damage. */
  close(): void;
}
