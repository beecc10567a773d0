"""A refusal as a worksheet function returns it."""

from xlnlm.errors import NoSuchState, Refusal
from xlnlm.text import Language

VALUE, NUM, NOT_AVAILABLE = "#VALUE!", "#NUM!", "#N/A"

# Excel's numbers for its error values. COM delivers each as COM_ERROR_BASE plus the number.
EXCEL_ERRORS = {
    "#NULL!": 2000,
    "#DIV/0!": 2007,
    VALUE: 2015,
    "#REF!": 2023,
    "#NAME?": 2029,
    NUM: 2036,
    NOT_AVAILABLE: 2042,
}
COM_ERROR_BASE = -2146828288


class CellError(Exception):
    """Returned, not raised. Hosts show `code` as a real error value; `message` says why, and what to do."""

    def __init__(self, refusal: Refusal, function: str = "", value: str = "", lang: Language = "en") -> None:
        super().__init__(refusal, function, value, lang)
        self.refusal = refusal
        self.function = function
        self.value = value
        self.lang = lang

    @property
    def code(self) -> str:
        return self.refusal.values.get("code") or (NUM if isinstance(self.refusal, NoSuchState) else VALUE)

    @property
    def argument(self) -> str:
        return self.refusal.argument

    @property
    def cause(self) -> str:
        return self.refusal.cause(self.lang)

    @property
    def cure(self) -> str:
        return self.refusal.cure(self.lang)

    @property
    def message(self) -> str:
        subject = f"{self.argument} = {self.value}" if self.argument and self.value else self.argument
        if self.cause.startswith(f"{self.argument} = "):
            subject = ""
        return ": ".join(part for part in (self.function, subject, f"{self.cause}. {self.cure}.") if part)

    def __str__(self) -> str:
        return self.message

    def __repr__(self) -> str:
        return f"CellError({self.code!r}, {self.message!r})"
