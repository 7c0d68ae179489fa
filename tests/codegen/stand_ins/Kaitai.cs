// The types of what the parsers call in Kaitai's runtime, so that they can be compiled.
namespace Kaitai
{
    public class KaitaiStruct
    {
        protected KaitaiStream m_io;
        public KaitaiStruct(KaitaiStream io) { m_io = io; }
        public KaitaiStream M_Io => m_io;
    }

    public class KaitaiStream
    {
        public KaitaiStream(string file) { }
        public KaitaiStream(byte[] bytes) { }
        public long Pos, Size;
        public bool IsEof;
        public void Seek(long position) { }
        public void AlignToByte() { }
        public byte ReadU1() => 0;
        public ulong ReadBitsIntBe(int count) => 0;
        public byte[] ReadBytes(long count) => null;
        public byte[] ReadBytesFull() => null;
        public static int Mod(int dividend, int divisor) => 0;
    }

    public class ValidationExprError : System.Exception
    {
        public ValidationExprError(object actual, KaitaiStream io, string path) { }
    }
}
