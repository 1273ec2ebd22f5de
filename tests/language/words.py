"""What tells Dutch from English."""

import re

from calc.language import DEFAULT, ENGLISH, FOLDER

# For Dutch that never reached a catalogue.
_COMMON = "de het een en van voor niet zijn wordt naar bij uit dat deze aan ook geen tot op te om als zonder"
DUTCH_WORDS = frozenset(_COMMON.split())


def phrases(language):
    def flat(key, entry):
        if isinstance(entry, str):
            yield key, entry
        for name, inner in (
            entry.items() if isinstance(entry, dict) else enumerate(entry * isinstance(entry, list))
        ):
            yield from flat(f"{key}.{name}", inner)

    topics = [file.stem for file in (FOLDER / language.code).glob("*.yml") if file.stem != "starter"]
    return {key: text for topic in topics for key, text in flat(topic, language.entry(topic))}


def words_in(text):
    return set(re.findall(r"[^\W\d_]{2,}", text.lower()))


def dutch_in(text):
    """Its Dutch words and its numbers with a decimal comma."""
    return sorted({*(words_in(text) & _ONLY_DUTCH), *re.findall(r"(?<![\d,])\d{1,3},\d{1,2}(?![\d,])", text)})


def _said(language):
    return words_in(" ".join(phrases(language).values()))


# English too, or the name of a company or of a quantity in a case file.
_SAME = {"ehd", "orv", "min", "index", "macro", "nv", "red", "ren", "sector", "status", "words"}
_ONLY_DUTCH = (_said(DEFAULT) | words_in(" ".join(ENGLISH.entry("starter"))) | DUTCH_WORDS) - (
    _said(ENGLISH) | words_in(" ".join(ENGLISH.entry("starter").values())) | _SAME
)
