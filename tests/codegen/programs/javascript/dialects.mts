// Uses the typed API of the "vendors" kit, through the browser's module. The argument is the
// packets of tests/dialect/examples.py in hex.
import * as kit from "uatformat/uatformat.mjs";
import type { LanguageDialect, LanguageDialectLevel, TowerListDialect } from "uatformat/uatformat.mjs";

declare const process: { argv: string[] };

const { DecodeError, RecordError, decodeDialect, decodePacket, encodeDialect, encodePayload, toJson, toRecord } = kit;

const bytesOf = (hex: string) => Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));
const hexOf = (bytes: Uint8Array) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");

function same<T>(actual: T, expected: NoInfer<T>): void {
  if (!Object.is(actual, expected)) throw new Error(`expected ${expected}, but got ${actual}`);
}

function errorOf<E extends Error>(type: new () => E, work: () => unknown): E {
  try {
    work();
  } catch (error) {
    if (error instanceof type) return error;
    throw error;
  }
  throw new Error(`expected a ${type.name}`);
}

// Every example is written back exactly, as a message and as a record.
const packets = [...kit.readPackets(bytesOf(process.argv[2]))].filter((event) => event.type !== "damage");
for (const packet of packets) {
  const { type, message } = decodePacket(packet)!;
  if (type === "adsb" || type === "uplink" || type === "uplink_header") throw new Error(`${type} is no dialect`);
  const { payload, ...record } = toRecord(packet);
  same(hexOf(encodeDialect(type, message)), payload);
  same(hexOf(encodePayload(record)), payload);
}
const payloadOf = (type: kit.PacketKind) => packets.find((packet) => packet.type === type)!.payload;

// A member's type depends on its range, and not on its value.
const language: LanguageDialect = decodeDialect("language_dialect", payloadOf("language"));
same<bigint>(language.largest, 2n ** 64n - 1n);
same<bigint>(language.smallest, -(2n ** 63n));
same<number>(language.low_bits, 5);
same<LanguageDialectLevel | bigint>(language.level, "highest");
same(language.name + language.town, "a🚁Köln");
same(language.past_the_end, undefined);
const [first, second, last] = language.items;
same(typeof first.value === "object" && first.value.y_1, 10);
same(second.value, "x");
same(second.extra, -1n);
same(last.extra, undefined);
// @ts-expect-error: the member may be missing.
last.extra satisfies number | bigint;

// An edited message needs no new counts or computed members. UTF-8 keeps its byte order mark, and
// ISO-8859-1 has control characters where Windows-1252 has the euro sign.
const changes = { num_items: 0, items: [second, last], alignment: "", name: "\ufeffa", town: "\x80", ratio: -0 };
const edited = decodeDialect("language_dialect", encodeDialect("language_dialect", { ...language, ...changes }));
same(edited.num_items, 2);
same(edited.items[0].rank, 2);
same(
  toJson([edited.name, edited.town, edited.ratio, edited.largest, NaN, { missing: undefined }]),
  '["\ufeffa","\\u0080",-0.0,18446744073709551615,"NaN",{}]',
);

// The hidden count is derived, and a missing value gets its "no value" code.
const status: TowerListDialect = { sats_locked: 9, cpu_temp: 455, towers: [{ lat: 40.78125, lon: -85.78125 }] };
same(hexOf(encodeDialect("tower_list_dialect", status)), "0901c7011d0000c30000");
same(hexOf(encodeDialect("attitude_dialect", { is_magnetic: false, heading: 0.1, ias: 5n })), "7fff7fff00010005");

// An error has the path of its field.
const towers = [...status.towers, { lat: 200, lon: 0 }];
same(errorOf(RecordError, () => encodeDialect("tower_list_dialect", { ...status, towers })).key, "towers.1.lat");
same(errorOf(RecordError, () => encodeDialect("language_dialect", { ...language, town: "€" })).key, "fields.town");
same(errorOf(RecordError, () => encodeDialect("language_dialect", { ...language, largest: 2 ** 60 })).key, "fields.largest");
const short = bytesOf("02b004");
same(errorOf(DecodeError, () => decodeDialect("optional_tail_dialect", short)).path, "board_temp");
same(decodePacket({ packetType: 47, payload: short }), undefined);
// @ts-expect-error: the kit has no such dialect.
errorOf(TypeError, () => decodeDialect("constructor", short));

// A dialect's key without a value does not make a record the dialect's.
same(encodePayload({ address: "abcdef", squawk_code: undefined }).length, 18);

console.log("ok");
