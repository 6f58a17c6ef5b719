"""clearway example"""


def example() -> None:
    """Write an example study to a folder."""
