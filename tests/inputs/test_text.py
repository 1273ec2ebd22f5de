import pytest

from calc.errors import BijlageError
from calc.inputs.text import fold, read_text

TEXT = "peer;omzet\nÉnergie;€ 5\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r", "\r\r\n"])
def test_every_encoding_and_line_end_gives_the_same_text(tmp_path, encoding, newline):
    (path := tmp_path / "a.csv").write_bytes(TEXT.replace("\n", newline).encode(encoding))
    assert read_text(path) == TEXT


@pytest.mark.parametrize(
    "content", [b"a\n\xc3\xa9 \xe9", "a\nГород".encode("cp1251"), b"a\nb\x00c\n", b"\xef\xbb\xbfa\n\xe9"]
)
def test_text_that_would_come_out_garbled_is_refused_at_its_line(tmp_path, content):
    (path := tmp_path / "a.csv").write_bytes(content)
    with pytest.raises(BijlageError, match=r"a\.csv:2: "):
        read_text(path)


def test_an_absent_file_a_folder_and_a_huge_file_are_refused(tmp_path):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(100_000_001)
    for name, cause in [("none.csv", "does not exist"), (".", "not a file"), ("huge.csv", "limit of 100 MB")]:
        with pytest.raises(BijlageError, match=cause):
            read_text(tmp_path / name)


def test_keys_match_in_any_case_spacing_and_composition():
    assert fold(" E\u0301NERGIE\u00a0 Nord\u200b") == "énergie nord"
