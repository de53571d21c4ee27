"""The commands and their arguments."""

from argparse import ArgumentParser, ArgumentTypeError
from pathlib import Path

from reportgen.outputs import ENDINGS, ENGINES
from reportgen.version import __version__


def _assignment(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not (equals and name.strip()):
        raise ArgumentTypeError('write NAME=VALUE, in quotes if it has spaces: --set "L=8 m"')
    return name.strip(), value.strip()


def _add_reading_options(command: ArgumentParser) -> None:
    command.add_argument(
        "--set", type=_assignment, action="append", default=[], metavar="NAME=VALUE",
        help="replace an input; the report says so",
    )  # fmt: skip
    command.add_argument(
        "--allow", type=Path, action="append", default=[], metavar="DIR",
        help="let the calculation read files in this folder too",
    )  # fmt: skip


def _add_template_option(command: ArgumentParser) -> None:
    command.add_argument(
        "--template", type=Path, metavar="DIR", help="your own templates, logo and CSS"
    )


def build_parser() -> ArgumentParser:
    parser = ArgumentParser(
        prog="reportgen",
        description="Engineering calculations in YAML, set as reports that can be checked by hand.",
        epilog="Exit status: 0 all holds, 1 a check or a verification fails, 2 bad input.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"reportgen {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, handler: str, summary: str) -> ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        added.set_defaults(handler=handler)
        return added

    build = command("build", "calculate:build", "write the report")
    build.add_argument("file", type=Path)
    build.add_argument(
        "-o", "--output", type=Path, metavar="OUT",
        help=f"its ending picks the format: {', '.join(ENDINGS)} (default: a PDF beside the file)",
    )  # fmt: skip
    build.add_argument("--engine", choices=ENGINES, default=ENGINES[0], help="what makes the PDF")
    _add_template_option(build)
    _add_reading_options(build)

    check = command("check", "calculate:check", "evaluate only, and print checks and expectations")
    check.add_argument("files", type=Path, nargs="+", metavar="file")
    check.add_argument("--json", action="store_true", help="print every value as JSON")
    _add_reading_options(check)

    listing = command("list", "catalogue:show", "list the solvers and the library's modules")
    listing.add_argument("name", nargs="?", help="show this one's parameters and results")
    command("schema", "catalogue:schema", "print the JSON Schema of calculation files, for editors")
    return parser
