import java.math.BigInteger;
import java.util.*;
import uatformat.*;

/** Uses the typed API of the vendors' dialects. Each line of standard input is an example's packet type and payload. */
final class TypedDialects {
    private static final BigInteger LARGEST = new BigInteger("18446744073709551615");

    public static void main(String[] arguments) throws Exception {
        var first = new HashMap<Integer, byte[]>();
        for (var in = new Scanner(System.in); in.hasNext(); ) {
            var packet = new Packet(in.nextInt(), 0, 0, hex(in.next()));
            first.putIfAbsent(packet.packetType(), packet.payload());
            System.out.println(HexFormat.of().formatHex(rewritten(packet)));
        }
        readsTheLanguage(first.get(112));
        readsMissingValues();
        showsRecords(first.get(111), first.get(112));
        derivesCounts(first.get(112));
        namesThePathOfAnError(first.get(112));
    }

    static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits);
    }

    static byte[] rewritten(Packet packet) {
        return switch (packet.packetType()) {
            case 0 -> TowerListDialect.of(packet).get().toPayload();
            case 47 -> OptionalTailDialect.of(packet).get().toPayload();
            case 60 -> PlainDialect.of(packet).get().toPayload();
            case 101 -> IdentityDialect.of(packet).get().toPayload();
            case 102 -> AttitudeDialect.of(packet).get().toPayload();
            case 110 -> VendorFormulasDialect.of(packet).get().toPayload();
            case 111 -> VendorBlocksDialect.of(packet).get().toPayload();
            case 112 -> LanguageDialect.of(packet).get().toPayload();
            case 113 -> EndlessDialect.of(packet).get().toPayload();
            case 200 -> SubTypesDialect.of(packet).get().toPayload();
            default -> throw new AssertionError(packet);
        };
    }

    static void readsTheLanguage(byte[] payload) throws DialectException {
        var read = LanguageDialect.fromPayload(payload);
        assert read.largest().get().equals(LARGEST) && read.smallest().get() == Long.MIN_VALUE;
        assert read.level().get().equals(LanguageDialectLevel.HIGHEST) && read.drift().get().number() == -1;
        assert read.name().get().equals("a\uD83D\uDE81") && read.rest().get().equals(List.of(5, 258));
        assert read.pastTheEnd().isEmpty();
        List<LanguageDialectItem> items = read.items().get();
        assert items.get(0).value().get().record().get().x().get() == -2;
        assert items.get(0).extra().get().largeInteger().get().equals(LARGEST);
        assert items.get(1).value().get().text().get().equals("x") && items.get(1).extra().get().integer().get() == -1;
        assert Arrays.equals(items.get(2).value().get().bytes().get(), hex("ab")) && items.get(2).extra().isEmpty();

        var same = LanguageDialect.fromPayload(payload);
        assert same.equals(read) && same.hashCode() == read.hashCode();
        var unnamed = LanguageDialect.fromPayload(same.drift(LanguageDialectDrift.of(-300)).toPayload());
        assert unnamed.drift().get().number() == -300 && unnamed.drift().get().label().isEmpty();
        assert !unnamed.equals(read);
    }

    static void readsMissingValues() throws DialectException {
        var attitude = AttitudeDialect.fromPayload(hex("7fff7fff00010005"));
        assert attitude.roll().isEmpty() && attitude.ias().get() == 5;
        assert SubTypesDialect.fromPayload(hex("07")).subId().get() == SubTypesDialectSubId.CODE_7;
        assert AttitudeDialect.of(new Packet(103, 0, 0, new byte[8])).isEmpty();
        assert AttitudeDialect.of(new Packet(102, 0, 0, new byte[7])).isEmpty();
    }

    static void showsRecords(byte[] blocks, byte[] language) throws DialectException {
        Map<String, Object> record = new Packet(111, 0, 0, blocks).toMap();
        assert record.get("crc").equals("beef") && record.get("samples").equals(Map.of("levels", List.of(1L, 2L, 3L)));
        record.keySet().removeAll(Set.of("type", "packet_type", "toa", "tor", "payload"));
        assert VendorBlocksDialect.fromPayload(blocks).toMap().equals(record);
        Object tree = new Packet(112, 0, 0, language).toMap().get("fields");
        assert LanguageDialect.fromPayload(language).toMap().equals(tree);
    }

    static void derivesCounts(byte[] language) throws DialectException {
        var tower = new TowerListDialectTower().lat(45).lon(-90);
        var status = new TowerListDialect().satsLocked(9).cpuTemp(-1).towers(List.of(tower, tower));
        assert Arrays.equals(status.toPayload(), hex("09ffff02" + "200000c00000".repeat(2)));

        // The instances that were decoded, such as last_item and rank, no longer hold after this change.
        var read = LanguageDialect.fromPayload(language);
        byte[] shorter = read.items(read.items().get().subList(0, 2)).numItems(0).alignment(new byte[2]).toPayload();
        assert LanguageDialect.fromPayload(shorter).numItems().get() == 2;
    }

    static void namesThePathOfAnError(byte[] language) throws DialectException {
        var towers = List.of(new TowerListDialectTower().lat(0).lon(0), new TowerListDialectTower().lat(200).lon(0));
        assert refusal(new TowerListDialect().towers(towers)::toPayload).key().equals("towers.1.lat");
        assert refusal(LanguageDialect.fromPayload(language).halved(1)::toPayload).key().equals("fields.halved");
        assert refusal(new IdentityDialect().serial(LARGEST.pow(3))::toPayload).key().equals("serial");
        RecordException error = refusal(new IdentityDialect().shortName("\uD83D")::toPayload);
        assert error.key().equals("short_name") && error.reason().equals("'\\ud83d' cannot be written in UTF-8");
        try {
            VendorBlocksDialect.fromPayload(hex("02000103ff05"));
            assert false;
        } catch (DialectException misfit) {
            assert misfit.path().equals("blocks.0.label") : misfit;
            assert misfit.reason().equals("the bytes ff are not UTF-8 text") : misfit;
        }
    }

    static RecordException refusal(Runnable writing) {
        try {
            writing.run();
        } catch (RecordException error) {
            return error;
        }
        throw new AssertionError("the record was written");
    }
}
