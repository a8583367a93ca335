"""Time Drain3 finding the templates of a syslog file, once: run_drain3.py FILE.

It prints lines of "bench name=value", and none when Drain3 is not installed.
"""

import platform
import re
import sys
from collections import Counter
from importlib import metadata
from time import perf_counter

try:
    from drain3 import TemplateMiner
    from drain3.masking import MaskingInstruction
    from drain3.template_miner_config import TemplateMinerConfig
except ImportError:
    sys.exit()

# Drain3 takes messages, so it is told where the header ends and what a number looks like.
HEADER = re.compile(r".*?\[(\d+)\]: ")
NUMBER = r"\b\d+(\.\d+)*\b"


def version() -> str:
    try:
        return metadata.version("drain3")
    except metadata.PackageNotFoundError:
        return "from source"


def main(path: str) -> None:
    config = TemplateMinerConfig()
    config.masking_instructions = [MaskingInstruction(NUMBER, "*")]
    miner = TemplateMiner(config=config)
    processes: set[str] = set()
    counts: Counter[int] = Counter()

    start = perf_counter()
    with open(path, encoding="utf-8") as file:
        for line in file:
            header = HEADER.match(line)
            if header is None:
                sys.exit(f"This is no syslog line with a process id: {line}")
            processes.add(header[1])
            counts[miner.add_log_message(line[header.end() :].rstrip())["cluster_id"]] += 1
    seconds = perf_counter() - start

    lines = sum(counts.values())
    print(f"bench version=Drain3 {version()} (Python {platform.python_version()})")
    print(f"bench seconds={seconds}")
    print(f"bench lines={lines}")
    print(f"bench sessions={len(processes)}")
    print(f"bench sameEvent={sum((count / lines) ** 2 for count in counts.values())}")


main(sys.argv[1])
