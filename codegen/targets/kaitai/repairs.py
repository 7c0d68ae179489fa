"""Mends what the official compiler writes for Perl and Lua."""

import re

from ... import CodegenError
from ...ir.expressions import Cast, Expr
from ...ir.names import pascal_case
from ...schema.model import Model, Type
from ...schema.nodes import Member, Name

_LUA_KEYWORDS = (
    "and|break|do|else|elseif|end|for|function|goto|if|in|local|nil|not|or|repeat|then|until|while"
)


def lua(source: str, model: Model) -> str:
    """A field may be named as a keyword is."""
    return re.sub(rf"\bself\.({_LUA_KEYWORDS})\b", r'self["\1"]', source)


def perl(source: str, model: Model) -> str:
    """The compiler leaves out both the parameters of a type and the arguments for them."""
    for root in model.types.values():
        for owner in (root, *root.types.values()):
            package = rf"^package {_perl_package(owner)};\n.*?(?=^package |\Z)"
            if found := re.search(package, source, re.MULTILINE | re.DOTALL):
                source = source.replace(found[0], _with_parameters(found[0], owner))
    return source


def _perl_package(owner: Type) -> str:
    names = dict.fromkeys([owner.place.file.removesuffix(".ksy"), owner.name])
    return "::".join(map(pascal_case, names))


def _with_parameters(package: str, owner: Type) -> str:
    if owner.params:
        names = " ".join(param.id for param in owner.params)
        package = package.replace("$_parent, $_root) = @_;", "$_parent, $_root, @arguments) = @_;")
        storing = f"    @{{$self}}{{qw({names})}} = @arguments;\n"
        package = package.replace("    $self->_read();\n", f"{storing}    $self->_read();\n")
    for field in (field for field in owner.fields if field.type and field.arguments):
        assert field.type
        call = rf"(\{{{field.id}\}}.*{_perl_package(field.type)}->new\()(.*)\);"
        if (found := re.search(call, package)) is None:
            raise CodegenError(
                f"the compiler's Perl for `{field.id}` cannot be given its arguments"
            )
        # An imported type gets no parent and no root.
        usual = found[2] if "," in found[2] else f"{found[2]}, undef, undef"
        arguments = ", ".join(_perl_argument(each, owner) for each in field.arguments)
        package = package.replace(found[0], f"{found[1]}{usual}, {arguments});")
    return package


def _perl_argument(expr: Expr, owner: Type) -> str:
    match expr:
        case Cast(inner, "int"):
            return _perl_argument(inner, owner)
        case Name(name):
            return f"$self->{name}()"
        case Member(inner, name):
            return f"{_perl_argument(inner, owner)}->{name}()"
    owner.place.refuse("for Perl, an argument of a type must be a plain name")
