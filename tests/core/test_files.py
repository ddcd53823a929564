import pytest

from pierreview.core import files
from pierreview.core.document import parse_yaml
from pierreview.core.errors import InputError


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_text_in_any_common_encoding(encoding):
    assert files.decode("skew: 30°\r\nname: “A”\r\n".encode(encoding), "f") == "skew: 30°\nname: “A”\n"


def test_a_failed_write_leaves_the_old_file(tmp_path):
    target = tmp_path / "report.html"
    target.write_text("old")
    with pytest.raises(RuntimeError), files.replacing(target) as scratch:
        scratch.write_text("half")
        raise RuntimeError
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_an_input_is_known_under_another_name(tmp_path):
    (source := tmp_path / "bridge.json").write_text("{}")
    (link := tmp_path / "link.json").symlink_to(source)
    with pytest.raises(InputError, match="is an input"):
        files.refuse_overwrite(link, [source])


def test_the_size_limit(tmp_path):
    (path := tmp_path / "f").write_bytes(b"x" * 10)
    assert len(files.read_bytes(path, 10)) == 10
    with pytest.raises(InputError, match="larger than the limit"):
        files.read_bytes(path, 9)


ALIASES = "a0: &a0 [x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 8)}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: 1\nb: 2\na: 3\n", "f:3: a: duplicate key 'a', first given on line 1"),
        ("a: !!python/object/apply:os.getcwd []\n", "f:1: a: YAML tags are not read"),
        ("a: 1\n---\nb: 2\n", "second document"),
        ("a:\n\tb: 1\n", "f:2: .*spaces, not tabs"),
        ("a: &a [*a]\n", "has no anchor above it"),
        ("[" * 100_000, "nesting goes past the limit"),
        (ALIASES, "aliases expanded"),
    ],
    ids=range(7),
)
def test_yaml_that_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        parse_yaml(text, "f")
