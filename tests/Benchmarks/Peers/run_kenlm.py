"""Time KenLM fitting two thirds of a file's lines and scoring the rest, once: run_kenlm.py FILE [FOLDER].

It prints lines of "bench name=value", and none when lmplz and query are neither in FOLDER nor on the path.
"""

import math
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter


def run(command: list[str], text: str) -> str:
    done = subprocess.run(command, input=text, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(done.stderr)
    return done.stdout


def main(path: str, folder: str | None) -> None:
    lmplz = shutil.which("lmplz", path=folder)
    query = shutil.which("query", path=folder)
    if lmplz is None or query is None:
        return
    lines = Path(path).read_text(encoding="utf-8").splitlines(keepends=True)
    split = len(lines) * 2 // 3
    training = "".join(lines[:split])
    test = "".join(lines[split:])

    with TemporaryDirectory() as scratch:
        model = str(Path(scratch, "model.arpa"))
        start = perf_counter()
        # Without -S it sets aside most of the machine's memory, which takes longer than the fit.
        run([lmplz, "-o", "6", "-S", "500M", "-T", scratch, "--discount_fallback", "--arpa", model], training)
        summary = run([query, "-v", "summary", model], test)
        seconds = perf_counter() - start

    facts = dict(line.split(":\t", 1) for line in summary.splitlines() if ":\t" in line)
    print("bench version=KenLM")
    print(f"bench seconds={seconds}")
    print(f"bench scored={facts['Tokens']}")
    print(f"bench bits={math.log2(float(facts['Perplexity including OOVs']))}")


main(sys.argv[1], sys.argv[2] if len(sys.argv) > 2 and sys.argv[2] else None)
