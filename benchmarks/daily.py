"""The preview's refresh beside a cold build, and a batch's row beside a cold check."""

import shutil
import statistics
import tempfile
import time
from pathlib import Path

from benchmarks.measuring import REPORTGEN, process_cost, side_by_side
from benchmarks.workload import as_yaml
from tests.preview.browsing import chromium, served

# Notes the time at which the browser has laid a changed report out.
WATCH = """
const report = document.getElementById('report').contentDocument;
new MutationObserver(() => { report.body.offsetHeight; window.shown = Date.now(); })
  .observe(report.body, {childList: true, subtree: true});
"""


def preview(folder: Path) -> None:
    file, source = folder / "calc.yaml", as_yaml(100)
    file.write_text(source)
    (cold,) = side_by_side(
        {"cold HTML build": (*REPORTGEN, "build", file, "-o", "calc.html")}, folder
    ).values()
    edits = {
        "one formula": ("1.515 * q", "1.5{:02}1 * q"),
        "an input that most steps use": ("6.2 m", "6.{:02}1 m"),
    }
    with served(file) as address, chromium(folder) as browser:
        browser.get(address)
        time.sleep(2)
        browser.execute_script(WATCH)
        for name, (old, new) in edits.items():
            times = []
            for turn in range(11):
                saved = time.time()
                file.write_text(source.replace(old, new.format(turn)))
                time.sleep(0.8)
                times.append(browser.execute_script("return window.shown") / 1000 - saved)
            median = statistics.median(times)
            print(
                f"save to refresh, {name}: {median * 1e3:.0f} ms, {median / cold.seconds:.2f} of a cold build"
            )


def batch(folder: Path) -> None:
    (folder / "calc.yaml").write_text(as_yaml(30))
    (cold,) = side_by_side({"cold check": (*REPORTGEN, "check", "calc.yaml")}, folder).values()
    seconds = {}
    for rows, jobs in ((1000, 2), (10_000, 1), (10_000, 2)) * 3:
        lines = (f"r{i},{10 + i / 977:.4f},{4 + i / 3001:.4f}\n" for i in range(rows))
        (folder / "cases.csv").write_text("name,q [kN/m],L [m]\n" + "".join(lines))
        shutil.rmtree(folder / "out", ignore_errors=True)
        command = (
            *REPORTGEN,
            "batch",
            "calc.yaml",
            "cases.csv",
            "-o",
            "out",
            "--summary-only",
            f"--jobs={jobs}",
        )
        cost = process_cost(command, folder)
        seconds.setdefault((rows, jobs), []).append(cost.seconds)
        print(f"{rows:>6} rows on {jobs} cores {cost}")
    one, two = (statistics.median(seconds[10_000, jobs]) for jobs in (1, 2))
    print(
        f"a cold check is {cold.seconds / (two / 10_000):.0f} rows; two cores: {one / two:.2f} times one"
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        batch(Path(name))
        preview(Path(name))
