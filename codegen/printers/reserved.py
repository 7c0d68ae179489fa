"""Names that a record key may have, and that a member of a struct or a class may not."""

_WORDS = """
abstract alignas alignof and and_eq as asm assert async auto await become bitand bitor bool
boolean box break byte case catch char char16_t char32_t char8_t class clone co_await co_return
co_yield compl complex concept const const_cast consteval constexpr constinit continue crate
decltype default delete do double dyn dynamic_cast else enum equals errno explicit export extends
extern false final finalize finally float fn for friend gen get_class goto hash_code i386 if
imaginary impl implements import in inline instanceof int int32_t int64_t interface let linux long
loop macro match mod move mut mutable namespace native new noexcept not not_eq notify notify_all
null nullptr of offsetof operator or or_eq override package priv private protected pub public ref
register reinterpret_cast requires restrict return self short signed sizeof static static_assert
static_cast stderr stdin stdout strictfp struct super switch synchronized template this
thread_local throw throws to_payload to_string trait transient true try typedef typeid typename
typeof union unix unsafe unsigned unsized use using virtual void volatile wait wchar_t where while
xor xor_eq yield
"""
_RESERVED = frozenset(_WORDS.split())


def member(key: str) -> str:
    """With an underscore after it, if C, C++, Java or Rust has a use for the name."""
    return f"{key}_" if key in _RESERVED else key
