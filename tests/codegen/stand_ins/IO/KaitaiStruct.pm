# As much of a Kaitai runtime as one test needs. It keeps its bytes as a text of bits.
package IO::KaitaiStruct;
our $VERSION = 0.011_000;

package IO::KaitaiStruct::Struct;
sub new { bless { _io => $_[1] }, $_[0] }
sub _io { $_[0]{_io} }

package IO::KaitaiStruct::Stream;
sub new { bless { bits => unpack("B*", $_[1]), at => 0 }, $_[0] }
sub size { length($_[0]{bits}) / 8 }
sub pos { int(($_[0]{at} + 7) / 8) }
sub seek { $_[0]{at} = 8 * $_[1] }
sub is_eof { $_[0]{at} >= length $_[0]{bits} }
sub align_to_byte { $_[0]->seek($_[0]->pos) }
sub take { $_[0]{at} += $_[1]; substr($_[0]{bits}, $_[0]{at} - $_[1], $_[1]) }
sub read_bits_int_be { oct("0b" . $_[0]->take($_[1])) }
sub read_u1 { $_[0]->read_bits_int_be(8) }
sub read_bytes { pack("B*", $_[0]->take(8 * $_[1])) }
sub read_bytes_full { $_[0]->read_bytes($_[0]->size - $_[0]->pos) }

1;
